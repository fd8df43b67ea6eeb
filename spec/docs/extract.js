// Finds the examples in Markdown and in doc comments.

/** The js and ts blocks of a file, each with the line on which its code starts. */
function examplesIn(text) {
  const blocks = text.matchAll(/^([ *]*)```(?:js|ts|javascript|typescript)\n([\s\S]*?)^[ *]*```/gm);
  return [...blocks].map(({ 1: margin, 2: body, index }) => ({
    line: text.slice(0, index).split("\n").length + 1,
    code: body
      .split("\n")
      .map((line) => line.slice(margin.length))
      .join("\n"),
  }));
}

/** Counted in the raw text, so that a result which no check reaches is noticed. */
function countResults(code) {
  return code.match(/\/\/\s*(=>|throws )/g)?.length ?? 0;
}

module.exports = { countResults, examplesIn };

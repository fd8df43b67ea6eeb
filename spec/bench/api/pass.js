/** Runs the operation on every input. Each answer is kept, and a string is read, so that the engine has to build it. */
function timePasses(operation, inputs, repeats) {
  const kept = new Array(inputs.length).fill(null);
  const startNs = process.hrtime.bigint();
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (let index = 0; index < inputs.length; index++) {
      const answer = operation(inputs[index]);
      kept[index] = typeof answer === "string" ? answer.charCodeAt(answer.length >> 1) | 0 : answer;
    }
  }
  const elapsedNs = Number(process.hrtime.bigint() - startNs);
  exports.kept = kept;
  return elapsedNs;
}

exports.timePasses = timePasses;

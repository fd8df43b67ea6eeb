/** A number that depends on the answer. Reading a character makes the engine really build the string. */
function weigh(answer) {
  return typeof answer === "string" ? answer.length + answer.charCodeAt(answer.length >> 1) : answer;
}

/** Runs the operation once on every input, and uses every answer. */
function timePass(operation, inputs) {
  let checksum = 0;
  const startNs = process.hrtime.bigint();
  for (let index = 0; index < inputs.length; index++) checksum += weigh(operation(inputs[index]));
  return { elapsedNs: Number(process.hrtime.bigint() - startNs), checksum };
}

module.exports = { timePass, weigh };

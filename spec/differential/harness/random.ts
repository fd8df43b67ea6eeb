/** A seeded source of choices. Each probe has its own stream, so adding one leaves the others' cases alone. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261);
  }

  fraction() {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  int(min: number, max: number) {
    return min + Math.floor((this.fraction() + this.fraction() / 2 ** 32) * (max - min + 1));
  }

  chance(probability: number) {
    return this.fraction() < probability;
  }

  pick(choices: readonly any[]) {
    return choices[this.int(0, choices.length - 1)];
  }

  /** An item of a list, or the result of a generator. */
  draw(from) {
    return typeof from === "function" ? from(this) : this.pick(from);
  }

  /** Draws from `usual`, and once in a while from `rare`. */
  mostly(usual, rare, rareProbability = 0.1) {
    return this.draw(this.chance(rareProbability) ? rare : usual);
  }

  list(min: number, max: number, from) {
    return Array.from({ length: this.int(min, max) }, () => this.draw(from));
  }

  /** An object with some of the keys, each with a value drawn from its entry. */
  some(entries, probability = 0.35): any {
    const keys = Object.keys(entries).filter(() => this.chance(probability));
    return Object.fromEntries(keys.map((key) => [key, this.draw(entries[key])]));
  }

  /** Like `some`, for an argument that may be left out. */
  options(entries, probability = 0.35) {
    const options = this.some(entries, probability);
    return Object.keys(options).length > 0 || this.chance(0.3) ? options : undefined;
  }
}

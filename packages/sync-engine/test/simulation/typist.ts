/** Every typed word is unique: `d…` names a document, `w…` is text, `s…` is a %%secret%%. */
export const wordsIn = (text) => withoutIds(text).match(/\b[dw]\d+\b/g) ?? [];

/** What tells a note from the others, wherever it has moved. */
export const nameIn = (text) => wordsIn(text).find((word) => word[0] === "d");

/** A part of an id can look like a word. */
const withoutIds = (text) => text.replace(/(\/doc\/)?[\da-f]{8}-[\da-f-]{27}/g, "");

const NAMES = ["Alpha", "alpha", "Beta", "Gamma", "Café", "计划", "01. Intro"];

/**
 * Types for move `n`, whose words are `w${n}01`, `w${n}02` and so on. It keeps `owed`, the words
 * that must still exist at the end.
 */
export function createTypist(n, random, owed) {
  let count = n * 100;
  const word = (kind = "w") => {
    const typed = `${kind}${++count}`;
    owed.add(typed);
    return typed;
  };
  const forgive = (text) => {
    for (const typed of wordsIn(text)) owed.delete(typed);
  };

  const extras = () => [
    ` ^id${++count}`,
    ` %%s${++count}%%`,
    ` <!-- s${++count} -->`,
    "\n$$x$$",
    "\n\n<br>",
    "\n\n[r]: https://example.com",
  ];

  return {
    forgive,
    name: () => (random.chance(0.5) ? random.pick(NAMES) : `Note ${++count}`),
    newBody: (isObsidian = false) =>
      `About ${word("d")}.${isObsidian ? random.pick(extras()) : ""}\n\nFirst ${word()}. Second ${word()}.\n\n* item ${word()}\n* item ${word()}\n\nLast ${word()}.\n`,

    /** One edit of a body. `isNote` allows what only Obsidian has. */
    edit(body, isNote) {
      const lines = body.replace(/\n+$/, "").split("\n");
      const targets = [...lines.keys()].filter((index) => /\bw\d+\b/.test(lines[index]));
      const at = random.pick(targets);
      const line = lines[at] ?? "";
      const kind = at === undefined ? 0 : random.below(isNote ? 7 : 6);
      if (kind === 0) lines.push("", `Added ${word()}.`);
      else if (kind === 1) lines[at] = `${line} More ${word()}.`;
      else if (kind === 2) lines[at] = line.replace(/\bw\d+\b/, (old) => `${old} ${word()}`);
      else if (kind === 3 && line.startsWith("* ")) lines.splice(at, 0, `* item ${word()}`);
      else if (kind === 3) lines.splice(at + 1, 0, "", `Inserted ${word()}.`);
      else if (kind === 4)
        lines[at] = line.replace(/(\bw\d+\b)(?!.*\bw\d+\b)/, (old) => `**${word()}** ${old}`);
      else if (kind === 5) {
        lines[at] = line.replace(/\bw\d+\b/, (old) => {
          forgive(old);
          return word();
        });
      } else lines[at] = `${line} %%s${++count}%%`;
      return `${lines.join("\n").replace(/^\n+/, "")}\n`;
    },
  };
}

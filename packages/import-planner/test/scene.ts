import { expect } from "vitest";
import { folderWith, METADATA, outline, sha256, sketch } from "../../backup/test/scene.js";
import { importBackup } from "../src/index.js";

export { folderWith, METADATA, outline };

/** `text: null` leaves the file out. The rest goes into the document's record. */
export const doc = (title, children = [], rest = {}) => ({ title, children, ...rest });

/** The files of one collection's folder. */
export function collection(directory, documents, metadata = {}) {
  const files = {};
  let count = 0;
  const record = ({ title, children, text = `About ${title}`, ...rest }) => {
    const id = `doc-${++count}`;
    if (text !== null) files[`${directory}/${id}.md`] = text;
    const own = { id, title, filename: `${id}.md`, checksum: sha256(text ?? "") };
    return { ...own, children: children.map(record), ...rest };
  };
  const records = documents.map(record);
  const head = { id: directory, name: directory, directory, expected_count: count };
  return { ...files, [`${directory}/${METADATA}`]: { ...head, documents: records, ...metadata } };
}

export function scene(files, options = {}) {
  const server = outline(options);
  const { editor, fake, client } = server;
  const source = folderWith(files);
  const run = (choices = {}) => importBackup({ client, source, ...choices });
  return {
    ...server,
    source,
    run,
    /** Imports, having checked that a dry run writes nothing and foretells the report. */
    async rehearsed(choices = {}) {
      fake.calls.length = 0;
      const preview = await run({ ...choices, dryRun: true });
      expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
      const report = await run(choices);
      expect(outcomeOf(report)).toEqual(outcomeOf(preview));
      return report;
    },
    /** Stops an import right after that many writes and one more. True if it ended before. */
    async killedAt(writes, choices = {}) {
      const kill = new AbortController();
      const fetch = async (request, init) => {
        const response = await fake.fetch(request, init);
        if (kill.signal.aborted || fake.calls.filter((it) => it.writes).length <= writes) {
          return response;
        }
        kill.abort(new Error("killed"));
        throw kill.signal.reason;
      };
      return run({ ...choices, client: server.connect({ fetch }), signal: kill.signal }).then(
        () => true,
        (error) => void expect(error.message).toBe("killed"),
      );
    },
    /** Every collection, oldest first, as in `Handbook: A(B) C`. */
    wiki: (label = undefined) =>
      editor
        .listCollections()
        .map(({ id, name }) => `${name}: ${sketch(editor.readTree(id), label)}`),
    withText: ({ id, title }) => `${title}=${editor.readDocument(id).text}`,
    seed(name, documents, fields = {}) {
      const made = editor.createCollection({ name, ...fields });
      const add =
        (parentDocumentId) =>
        ({ title, children, text = "Old" }) => {
          const { id } = editor.createDocument({
            collectionId: made.id,
            parentDocumentId,
            title,
            text,
          });
          children.forEach(add(id));
        };
      documents.forEach(add(undefined));
      return made;
    },
  };
}

const outcomeOf = ({ collections, counts, ok }) =>
  JSON.stringify({ collections, counts, ok }, (key, value) =>
    key === "id" ? undefined : key === "name" ? value.replace(/^import_.*/, "") : value,
  );

export const statuses = (report, index = 0) =>
  sketch(report.collections[index].documents, ({ title, status }) => `${title}:${status}`);

export const codes = (report) => report.warnings.map(({ code }) => code);

export const refuse = (fake, test, status = 400) =>
  fake.intercept((call) => (test(call) ? { kind: "status", status } : undefined));

/** Has Outline drop a word from every text that it is sent or has imported, until that is ended. */
export function loseWord(fake, word) {
  const { editor } = fake;
  return fake.intercept(({ method, input }) => {
    if (typeof input.text === "string") input.text = input.text.replaceAll(word, "");
    if (method !== "collections.update" || !input.name) return;
    // The collection gets its name right after the bulk import.
    for (const { id, collectionId, text } of editor.listDocuments()) {
      if (collectionId === input.id && text.includes(word))
        editor.setContent(id, text.replaceAll(word, ""));
    }
  });
}

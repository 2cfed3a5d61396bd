import { readdirSync } from "node:fs";
import { exportWiki } from "@outline-sync/backup";
import { doc, scene } from "../scene.js";
import { callAs } from "../simulation/api.js";

export const MERGE = { onCollectionExists: "merge" };

/** An exported wiki whose clock moves on between any two steps. */
export async function wiki(fields = {}, version = "1.9.2") {
  let time = Date.UTC(2026, 0, 1);
  const made = scene({}, { version, listingLag: false, now: () => time });
  const { editor, fake, client, source } = made;
  const later = () => {
    time += 60_000;
  };
  made.seed("General", []);
  const text = (title) => ({ text: `About ${title}` });
  const travel = doc("Travel", [doc("Trains", [], text("Trains"))], text("Travel"));
  made.seed("Wiki", [travel, doc("Pay", [], text("Pay"))], fields);
  const call = (method, input, token = fake.token) => callAs(fake, token, method, input);
  const backUp = (output = source) => {
    later();
    return exportWiki({ client, output });
  };
  await backUp();
  const find = (title) => editor.listDocuments().find((it) => it.title === title);
  const named = (name) => editor.listCollections().find((it) => it.name === name);
  return {
    ...{ ...made, call, backUp, find, named, later },
    restore(choices) {
      later();
      return made.rehearsed(choices);
    },
    lose(name = "Wiki") {
      later();
      editor.deleteCollection(named(name).id);
    },
    shown: () =>
      made
        .wiki(made.withText)
        .filter((it) => !it.startsWith("General"))
        .sort(),
    folders: () => readdirSync(source).filter((name) => !/^[._]|General/.test(name)),
    emptyTrash: async () => {
      for (const { id } of await call("documents.deleted"))
        await call("documents.delete", { id, permanent: true });
    },
    moveTo: async (title, name, token = fake.token) => {
      const { id } = named(name) ?? (await call("collections.create", { name }, token));
      await call("documents.move", { id: find(title).id, collectionId: id }, token);
    },
    memberId: (await call("auth.info", {}, fake.memberToken)).user.id,
  };
}

export const WHOLE = "Wiki: Travel=About Travel(Trains=About Trains) Pay=About Pay";
export const said = (report) => report.warnings.map(({ message }) => message).join("\n");

import { Schema } from "prosemirror-model";
import { type Dialect, since } from "./dialect.js";
import { schema } from "./schema.js";

const { nodes, marks } = schema.spec;

function withoutWrap(name: string) {
  const { wrap, ...attrs } = nodes.get(name)?.attrs ?? {};
  return { ...nodes.get(name), attrs };
}

/** In 1.5, code does not wrap, and links and comments lie deeper among the marks. */
const older = new Schema<string, string>({
  nodes: nodes
    .update("code_block", withoutWrap("code_block"))
    .update("code_fence", withoutWrap("code_fence")),
  marks: marks
    .addBefore("strikethrough", "link", { ...marks.get("link") })
    .addToEnd("comment", { ...marks.get("comment") }),
});

export const schemaOf = (dialect: Dialect) => (since(dialect, "1.8.1") ? schema : older);

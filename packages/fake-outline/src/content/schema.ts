import { type Node, Schema } from "prosemirror-model";

/** Attributes by their defaults. One that is `undefined` is left out of the tree. */
const attrs = (defaults: Record<string, unknown>) => ({
  attrs: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { default: value }]),
  ),
});

const block = (content = "") => ({ group: "block", content });
const inline = (content = "") => ({ group: "inline", inline: true, content });

const size = { width: null, height: null };
const file = { ...block(), leafText: ({ attrs }: Node) => attrs.title ?? "" };
const code = { ...block("text*"), ...attrs({ language: "javascript", wrap: false }) };
const cell = {
  content: "block+",
  ...attrs({ colspan: 1, rowspan: 1, alignment: null, colwidth: null, marks: undefined }),
};

/** The first of these fills a notice that is empty. */
const IN_NOTICE = `checkbox_list attachment blockquote bullet_list code_block code_fence heading hr
  ordered_list paragraph`.split(/\s+/);

export const schema = new Schema<string, string>({
  nodes: {
    doc: { content: "block+" },
    paragraph: block("inline*"),
    heading: { ...block("inline*"), ...attrs({ level: 1, collapsed: undefined }) },
    blockquote: block("block+"),
    hr: { ...block(), ...attrs({ markup: "---" }) },
    code_block: code,
    code_fence: code,
    math_block: block("text*"),
    bullet_list: block("list_item+"),
    ordered_list: { ...block("list_item+"), ...attrs({ order: 1, listStyle: "number" }) },
    list_item: { content: "block+" },
    checkbox_list: { ...block("checkbox_item+"), ...attrs({ id: null }) },
    checkbox_item: { content: "block+", ...attrs({ checked: false }) },
    container_notice: { ...block(`(${IN_NOTICE.join(" | ")})+`), ...attrs({ style: "info" }) },
    container_toggle: { ...block("(paragraph | heading) block*"), ...attrs({ id: undefined }) },
    table: { ...block("tr+"), ...attrs({ layout: null }) },
    tr: { content: "(th | td)*" },
    th: cell,
    td: cell,
    embed: { ...block(), ...attrs({ href: "", ...size }) },
    video: { ...file, ...attrs({ id: null, src: null, title: null, ...size }) },
    attachment: {
      ...file,
      ...attrs({
        id: null,
        href: null,
        title: null,
        size: 0,
        preview: false,
        contentType: null,
        ...size,
      }),
    },
    text: { group: "inline" },
    br: { ...inline(), leafText: () => "\n" },
    math_inline: inline("text*"),
    // An emoji and an image hold nothing, but take two positions, which a patch can tell.
    emoji: { ...inline("text*"), ...attrs({ "data-name": "" }) },
    image: {
      ...inline("text*"),
      ...attrs({
        src: "",
        alt: null,
        title: null,
        source: null,
        layoutClass: null,
        marks: undefined,
        width: undefined,
        height: undefined,
      }),
    },
    mention: {
      ...inline(),
      leafText: ({ attrs }) => (attrs.type === "user" ? "@" : "") + attrs.label,
      ...attrs({
        id: undefined,
        type: undefined,
        label: undefined,
        modelId: undefined,
        actorId: undefined,
      }),
    },
  },
  // Outermost first.
  marks: {
    comment: { excludes: "", ...attrs({ id: null, userId: null, resolved: false, draft: false }) },
    link: attrs({ href: "", title: null }),
    code_inline: { excludes: "code_inline highlight placeholder" },
    strong: {},
    em: {},
    underline: {},
    strikethrough: {},
    highlight: attrs({ color: null }),
    placeholder: {},
  },
});

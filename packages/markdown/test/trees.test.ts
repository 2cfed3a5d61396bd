import { describe, expect, it } from "vitest";
import {
  addressesInText,
  addressesInTree,
  anyAttachmentId,
  attachmentsOf,
  comparableBlocks,
  firstDifference,
  pageAt,
  rewriteTextLinks,
  rewriteTreeLinks,
  withAttachmentId,
  wordsLostFromTree,
} from "../src/index.js";

const node = (type, attrs, ...content) => ({ type, attrs, content });
const text = (words, ...marks) => ({ type: "text", text: words, marks });
const doc = (...inline) => node("doc", {}, node("paragraph", {}, ...inline));
const link = (href) => ({ type: "link", attrs: { href } });
const anchor = { type: "comment", attrs: { id: "c" } };
const mention = { type: "mention", attrs: { type: "user", label: "Ada" } };
const image = (...marks) => ({
  type: "image",
  attrs: { src: "/api/attachments.redirect?id=a", marks },
});

describe("two trees", () => {
  const naming = { address: (url) => url, place: (id) => id };
  const difference = (a, b) =>
    firstDifference(comparableBlocks(a, naming), comparableBlocks(b, naming))?.what;

  it("are the same whatever their anchors, defaults and last empty paragraph", () => {
    const heading = (attrs, ...inline) => node("heading", attrs, ...inline);
    const ours = node("doc", {}, heading({ level: 1, id: "x" }, text("a", anchor), text("b")));
    const theirs = node("doc", {}, heading({ collapsed: null }, text("ab")), { type: "paragraph" });
    expect(difference(ours, theirs)).toBeUndefined();
  });

  it.each([
    [doc(text("a")), doc(text("b")), 'the text "a"'],
    [doc(text("a", link("/x"))), doc(text("a", link("/y"))), "the href of its link"],
    [doc(image(link("/x"))), doc(image()), "a link"],
    [doc(text("a")), doc(text("a", { type: "strong" })), "its content free of an added strong"],
    [doc(mention), doc(text("@Ada")), "a mention, which is now text or a link"],
    [doc({ type: "new", attrs: { n: 0 } }), doc({ type: "new" }), "the n of its new"],
  ])("differ, from either side: %#", (ours, theirs, what) => {
    expect(difference(ours, theirs)).toBe(what);
    expect(difference(theirs, ours)).toBeDefined();
  });

  it.each([
    [doc(text("one two one")), doc(text("one two")), ["one"]],
    [doc(text("cat")), doc(text("concatenate")), ["cat"]],
    [doc(text("on"), text("e", anchor)), doc(text("one")), []],
    [doc(text("请"), mention, text("看看")), doc(text("请@Ada看看")), []],
    [doc(text("请"), mention, text("看看")), doc(text("请@Ada")), ["看看"]],
  ])("show their lost words: %#", (source, copy, lost) => {
    expect(wordsLostFromTree(source, copy)).toEqual(lost);
  });
});

describe("addresses", () => {
  it.each([
    ["/api/attachments.redirect?id=a-1", "a-1"],
    ["/api/attachments.redirect?display=link&id=a-1#page=2", "a-1"],
    ["https://old.test/wiki/api/attachments.redirect?id=a-1&display=link", "a-1"],
    ["https://a.test/?next=/api/attachments.redirect?id=a-1", undefined],
    ["/api/attachments.redirect?userid=a-1", undefined],
  ])("%s names the attachment %s, in a tree and in a text", (url, id) => {
    expect(anyAttachmentId(url)).toBe(id);
    expect(attachmentsOf(doc(text("it", link(url))))[0]?.id).toBe(id);
    expect(addressesInText(`[it](${url} "title")`)).toEqual([url]);
    if (id)
      expect(withAttachmentId(url, "b")).toBe(url.replace(/^.*?(?=\/api)/, "").replace(id, "b"));
  });

  it("of a document have a slug, a urlId and an anchor", () => {
    expect(pageAt("/doc/my-trip-AbC?commentId=1#h-top")).toEqual({
      kind: "doc",
      slug: "my-trip-AbC",
      words: "my-trip",
      urlId: "AbC",
      rest: "?commentId=1#h-top",
      anchor: "#h-top",
    });
  });

  it("are found and rewritten on an image too", () => {
    const moved = rewriteTreeLinks(doc(image(link("/doc/x"))), (url) => `${url}2`);
    expect(addressesInTree(moved)).toEqual(["/api/attachments.redirect?id=a2", "/doc/x2"]);
  });

  it("are rewritten in a text only where they are a link's or a file's", () => {
    const spell = (to) =>
      `[a](/doc/x${to}) <https://w.test/doc/x${to}> /doc/x and/or\n[r]: /doc/x${to}\n<img src="/api/attachments.redirect?id=a${to}">`;
    expect(rewriteTextLinks(spell(""), (url) => `${url}2`)).toBe(spell("2"));
  });
});

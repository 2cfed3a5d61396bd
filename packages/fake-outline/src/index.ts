export {
  applyEdit,
  type ContentNode,
  type Edit,
  parseMarkdown,
  serializeTree,
} from "./content/index.js";
export type { Call, Fault, Interceptor } from "./dispatcher.js";
export type {
  Editor,
  EditorDocument,
  EditorPlace,
  FakeCollection,
  FakeDocument,
} from "./editor.js";
export { createFakeOutline, type FakeOutline } from "./fake-outline.js";
export { mswHandlers } from "./msw-handlers.js";
export type { FakeOutlineOptions, RateLimitOptions, Version } from "./options.js";
export type { NavigationNode } from "./presenters.js";
export { seedSampleWiki } from "./sample-wiki.js";
export { type ServedOutline, serveFakeOutline } from "./serve.js";
export type { Tab } from "./typing.js";

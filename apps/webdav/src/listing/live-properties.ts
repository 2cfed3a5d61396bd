import { mediaTypeOf } from "../adapter/vault-resource.js";
import type { Facts } from "../shelves/shelf.js";

/** A file or folder in a listing. */
export interface Listed {
  file: string;
  facts: Facts;
  /** Its `activelock` elements. */
  locks: string;
}

type Render = (listed: Listed) => string | undefined;

const SUPPORTED_LOCKS = ["exclusive", "shared"]
  .map(
    (it) => `<lockentry><lockscope><${it}/></lockscope><locktype><write/></locktype></lockentry>`,
  )
  .join("");

function live(name: string, contentOf: Render): [string, Render] {
  const empty = `<${name}/>`;
  const render: Render = (listed) => {
    const content = contentOf(listed);
    if (content === undefined) return undefined;
    return content ? `<${name}>${content}</${name}>` : empty;
  };
  return [empty, render];
}

/**
 * The server's own properties by name. Each gives its element, or nothing where it does not apply.
 * Those that differ from note to note come first, so that gzip takes the rest as one repeat.
 */
export const LIVE_PROPERTIES: ReadonlyMap<string, Render> = new Map([
  live("getlastmodified", ({ facts }) => new Date(facts.time).toUTCString()),
  live("getetag", ({ facts }) => `"${facts.etag}"`),
  live("getcontentlength", ({ facts }) => (facts.isFolder ? undefined : String(facts.size))),
  live("getcontenttype", ({ facts, file }) => (facts.isFolder ? undefined : mediaTypeOf(file))),
  live("resourcetype", ({ facts }) => (facts.isFolder ? "<collection/>" : "")),
  live("supportedlock", () => SUPPORTED_LOCKS),
  live("lockdiscovery", ({ locks }) => locks),
]);

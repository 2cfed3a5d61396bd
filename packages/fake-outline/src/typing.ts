import { updateYFragment, yXmlFragmentToProseMirrorRootNode } from "y-prosemirror";
import { applyUpdate, Doc, encodeStateAsUpdate } from "yjs";
import { schema } from "./content/schema.js";
import { type ContentNode, toNode, toTree } from "./content/tree.js";
import type { Settings } from "./options.js";
import type { DocumentRecord, User } from "./records.js";

const STORED_AFTER_LAST_KEY = 3000;
const STORED_AT_LEAST_EVERY = 10_000;
const VIEW_MOVES_EVERY = 60_000;

/** One person with a document open in the editor. */
export interface Tab {
  /** What the page shows: the stored content, with all that has been typed since. */
  read(): ContentNode;
  /** Changes the page at once. The API shows it 3 s after the last key, or 10 s after the first. */
  type(content: ContentNode): void;
  /** Stores what was typed. */
  close(): void;
}

export interface ViewRecord {
  count: number;
  lastViewedAt: number;
}

interface Wiki {
  settings: Settings;
  time(): number;
  updateDocument(user: User, document: DocumentRecord, fields: { content: ContentNode }): boolean;
}

/** A document that is open. The editors share `live`, and the API works on what was last `stored`. */
interface Session {
  live: Doc;
  stored: Doc;
  /** The content that `stored` stands for. Another one in the record is a write through the API. */
  content: ContentNode;
  unstored?: { first: number; last: number; by: User } | undefined;
}

/**
 * Outline's editors, as far as the API can tell. Typing and writes meet in Yjs, as they do there,
 * so a write that remakes a block drops what was typed in it.
 */
export class Typing {
  readonly #views = new Map<DocumentRecord, Map<User, ViewRecord>>();
  readonly #sessions = new Map<DocumentRecord, Session>();

  constructor(private readonly workspace: Wiki) {}

  viewsOf(document: DocumentRecord): ReadonlyMap<User, ViewRecord> {
    return this.#views.get(document) ?? new Map();
  }

  countView(user: User, document: DocumentRecord): ViewRecord {
    const views = this.#views.get(document) ?? new Map<User, ViewRecord>();
    const view = { count: (views.get(user)?.count ?? 0) + 1, lastViewedAt: this.workspace.time() };
    this.#views.set(document, views.set(user, view));
    return view;
  }

  open(user: User, document: DocumentRecord): Tab {
    this.catchUp();
    const session = this.#sessions.get(document) ?? newSession(document.content);
    this.#sessions.set(document, session);
    this.countView(user, document);
    let movedAt = -Infinity;
    return {
      read: () => {
        this.catchUp();
        return contentOf(session.live);
      },
      type: (content) => {
        this.catchUp();
        const now = this.workspace.time();
        change(session.live, content);
        session.unstored = { first: session.unstored?.first ?? now, last: now, by: user };
        const view = this.viewsOf(document).get(user);
        if (view && now - movedAt > VIEW_MOVES_EVERY) view.lastViewedAt = movedAt = now;
      },
      close: () => {
        this.catchUp();
        this.#store(document, session);
      },
    };
  }

  /** Passes writes on to the editors, and stores the typing that is due. It comes before each call. */
  catchUp(): void {
    for (const [document, session] of this.#sessions) {
      if (document.content !== session.content) {
        session.content = document.content;
        // The oldest releases never tell an open editor of a write.
        if (this.workspace.settings.since("1.5")) {
          change(session.stored, document.content);
          applyUpdate(session.live, encodeStateAsUpdate(session.stored));
        }
      }
      const { first = Infinity, last = Infinity } = session.unstored ?? {};
      const due = Math.min(last + STORED_AFTER_LAST_KEY, first + STORED_AT_LEAST_EVERY);
      if (due <= this.workspace.time()) this.#store(document, session, due);
    }
  }

  #store(document: DocumentRecord, session: Session, due = this.workspace.time()): void {
    if (!session.unstored) return;
    const { updatedAt } = document;
    const content = contentOf(session.live);
    // Nothing runs between two calls, so it is dated when it was due.
    if (this.workspace.updateDocument(session.unstored.by, document, { content }))
      document.updatedAt = new Date(Math.max(due, Date.parse(updatedAt) + 1)).toISOString();
    applyUpdate(session.stored, encodeStateAsUpdate(session.live));
    session.content = document.content;
    session.unstored = undefined;
  }
}

function newSession(content: ContentNode): Session {
  // Yjs orders insertions at one place by these ids, which are random unless they are set.
  const stored = Object.assign(new Doc(), { clientID: 1 });
  const live = Object.assign(new Doc(), { clientID: 2 });
  change(stored, content);
  applyUpdate(live, encodeStateAsUpdate(stored));
  return { live, stored, content };
}

function change(doc: Doc, content: ContentNode): void {
  const memory = { mapping: new Map(), isOMark: new Map() };
  updateYFragment(doc, doc.getXmlFragment(), toNode(content), memory);
}

const contentOf = (doc: Doc) =>
  toTree(yXmlFragmentToProseMirrorRootNode(doc.getXmlFragment(), schema));

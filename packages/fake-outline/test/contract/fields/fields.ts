// Every field of Outline's replies is either in a backup or left out for a reason. `stored` says
// where the backup has it: the name of a field, or a function of both sides that gives two values.

const person = (key) => (saved, reply) => [saved[key]?.id, reply[key]?.id];
const personId = (key, field) => (saved, reply) => [saved[key]?.id, reply[field]];
const same = (...names) => Object.fromEntries(names.map((name) => [name, name]));

const DERIVED = "Outline derives it from what is stored.";
const NOT_SETTABLE = "No call can set it, and it says nothing of the content.";
const TRASH = "The trash is not saved, so it is never set.";
const OWN_ID = "A restore makes it anew, and nothing refers to this id.";
const IMPORTED = "Outline's note of an earlier import, which no call can set.";
const SINGLE_DOCUMENT = "Set only for access to a single document, which is not saved.";

const content = {
  ...same("id", "urlId", "title", "icon", "color", "fullWidth"),
  ...same("createdAt", "updatedAt", "publishedAt", "collectionId"),
  data: "tree",
  createdBy: person("createdBy"),
  updatedBy: person("updatedBy"),
};

const document = {
  stored: {
    ...content,
    archivedAt: "archivedAt",
    parentDocumentId: "parent",
    text: (saved, reply) => [saved.content.text, reply.text],
    insightsEnabled: (saved, reply) => [saved.insightsEnabled ?? true, reply.insightsEnabled],
    template: (saved, reply) => [saved.state === "template", reply.template],
  },
  leftOut: {
    url: DERIVED,
    tasks: DERIVED,
    language: DERIVED,
    summary: DERIVED,
    isCollectionDeleted: DERIVED,
    deletedAt: TRASH,
    revision: "A counter that grows by itself.",
    collaboratorIds: "No call can set it. Each revision names its collaborators.",
    templateId:
      "The template that it began as. To set it, a create would take that template's content.",
    popularityScore: "Outline works it out from views, which are not saved.",
    lastViewedAt: "When the key's owner last looked at it.",
    sourceMetadata: IMPORTED,
  },
};

export const FIELDS = {
  collection: {
    stored: {
      ...same("id", "urlId", "name", "description", "icon", "color", "sort", "index"),
      ...same("permission", "sharing", "commenting", "templateManagement"),
      ...same("createdAt", "archivedAt"),
      data: "descriptionTree",
    },
    leftOut: {
      url: DERIVED,
      updatedAt: "It changes with the hierarchy, and no call can set it.",
      deletedAt: TRASH,
      archivedBy: NOT_SETTABLE,
      sourceMetadata: IMPORTED,
    },
  },
  document,
  template: {
    stored: content,
    leftOut: { url: DERIVED, deletedAt: TRASH },
  },
  /** A template of Outline 1.5, which is a document with a flag. */
  flaggedTemplate: {
    stored: { ...content, template: document.stored.template },
    leftOut: {
      ...document.leftOut,
      archivedAt: "An archived template is saved only with its archived collection.",
      parentDocumentId: "A template is in no hierarchy.",
      insightsEnabled: "Later releases have no such setting for a template.",
    },
  },
  comment: {
    stored: {
      ...same("id", "createdAt", "resolvedAt", "documentId"),
      data: "tree",
      parentCommentId: "parentId",
      createdBy: (saved, reply) => [saved.author.name, reply.createdBy.name],
      createdById: personId("author", "createdById"),
      resolvedBy: person("resolvedBy"),
      resolvedById: personId("resolvedBy", "resolvedById"),
    },
    leftOut: {
      updatedAt: NOT_SETTABLE,
      reactions: "A key can react only as its owner. Every export names them as left out.",
    },
  },
  membership: {
    stored: { ...same("permission", "collectionId"), userId: "id" },
    leftOut: {
      id: OWN_ID,
      createdById: NOT_SETTABLE,
      documentId: SINGLE_DOCUMENT,
      sourceId: SINGLE_DOCUMENT,
      index: "The place of a shared document in its reader's sidebar.",
    },
  },
  groupMembership: {
    stored: same("permission", "collectionId"),
    leftOut: {
      id: OWN_ID,
      groupId: "The group's name is stored in its place.",
      documentId: SINGLE_DOCUMENT,
      sourceId: SINGLE_DOCUMENT,
    },
  },
  group: {
    stored: same("id", "name", "description", "disableMentions"),
    leftOut: {
      memberCount: "A group's members are not saved: a restore must not decide who is in it.",
      externalId: "It ties the group to a sign-in provider, which decides who is in it.",
      externalGroup: "It ties the group to a sign-in provider, which decides who is in it.",
      createdAt: NOT_SETTABLE,
      updatedAt: NOT_SETTABLE,
    },
  },
  emoji: {
    stored: {
      ...same("id", "name"),
      url: (saved, reply) => [saved.attachmentId, reply.url.split("=").at(-1)],
    },
    leftOut: {
      teamId: "The workspace that was exported.",
      createdBy: NOT_SETTABLE,
      createdById: NOT_SETTABLE,
      createdAt: NOT_SETTABLE,
      updatedAt: NOT_SETTABLE,
    },
  },
  revision: {
    stored: {
      ...same("title", "name"),
      id: "revision",
      documentId: "document",
      createdAt: "date",
      createdBy: (saved, reply) => [saved.author, reply.createdBy.name],
      text: (saved, reply) => [saved.body, reply.text.trim()],
      collaborators: (saved, reply) => [
        [saved.author, ...(saved.collaborators ?? [])],
        [...new Set([reply.createdBy, ...reply.collaborators].map(({ name }) => name))],
      ],
    },
    leftOut: {
      data: "Its Markdown is stored. A revision is for reading, since no call can put one back.",
      icon: "A revision is saved for its words.",
      color: "A revision is saved for its words.",
      createdById: "The author's name is stored in its place.",
      deletedAt: "A deleted revision is passed over.",
    },
  },
  attachment: {
    stored: {
      ...same("id", "name", "contentType"),
      size: (saved, reply) => [saved.size, Number(reply.size)],
    },
    leftOut: {
      url: DERIVED,
      userId: NOT_SETTABLE,
      documentId: "The content says which documents show it.",
    },
  },
};

/** The fields that are on neither list, as in `collection.commenting`. */
export const unaccounted = (names: Record<string, string[]>) =>
  Object.entries(names).flatMap(([kind, fields]) =>
    fields
      .filter((field) => !(field in FIELDS[kind].stored || FIELDS[kind].leftOut[field]))
      .map((field) => `${kind}.${field}`),
  );

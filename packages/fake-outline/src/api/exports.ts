import { strToU8, zipSync } from "fflate";
import { z } from "zod";
import { signedUrl } from "../file-storage.js";
import { presentCollection, presentDocument, presentTree } from "../presenters.js";
import {
  type CollectionRecord,
  type DocumentRecord,
  type ExportRecord,
  isActive,
} from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import { changeable } from "./collections.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";

/** The stand-in makes this one kind of zip. */
const form = z.object({ format: z.literal("json"), includeAttachments: z.literal(false) });

const below = ({ children }: CollectionRecord | DocumentRecord): DocumentRecord[] =>
  children.flatMap((child) => [child, ...below(child)]);

function fileOf(collection: CollectionRecord) {
  const documents = below(collection).map((document) => {
    const { id, name, email } = document.createdBy;
    const { createdBy, updatedBy, ...fields } = presentDocument(document);
    const author = { createdById: id, createdByName: name, createdByEmail: email };
    return [document.id, { ...fields, ...author, data: document.content }];
  });
  return {
    collection: { ...presentCollection(collection), documentStructure: presentTree(collection) },
    documents: Object.fromEntries(documents),
    attachments: {},
  };
}

const present = ({ id, collectionId, isComplete }: ExportRecord) => ({
  id,
  type: "export",
  collectionId,
  state: isComplete ? "complete" : "creating",
  error: null,
});

function start(all: CollectionRecord[], collectionId: string | null, { workspace, user }: Context) {
  const files = all.map((it, at) => [`${at}.json`, strToU8(JSON.stringify(fileOf(it)))]);
  const metadata = strToU8(JSON.stringify({ exportVersion: 1 }));
  const bytes = zipSync({ ...Object.fromEntries(files), "metadata.json": metadata });
  const zip = { name: "export.zip", contentType: "application/zip", size: bytes.length, bytes };
  const file = workspace.createAttachment(user, { ...zip, documentId: null });
  const job = { id: workspace.newId(), collectionId, file, isComplete: false };
  workspace.exports.set(job.id, job);
  return { success: true, data: { fileOperation: present(job) } };
}

function find(input: unknown, { workspace, user }: Context): ExportRecord {
  const job = workspace.exports.get(validate(z.object({ id: z.uuid() }), input).id);
  if (!job) throw notFound();
  if (user.role !== "admin") throw forbidden();
  return job;
}

/** An export ends when it is first asked about. */
export const exportJobs: Endpoints = {
  "collections.export": {
    writes: true,
    limit: () => 50,
    isHourly: true,
    run(input, context) {
      validate(form, input);
      const collection = changeable(input, context);
      return start([collection], collection.id, context);
    },
  },
  "collections.export_all": {
    writes: true,
    limit: () => 5,
    isHourly: true,
    run(input, context) {
      validate(form, input);
      if (context.user.role !== "admin") throw forbidden();
      const isAsked = (it: CollectionRecord) => it.permission || input.includePrivate !== false;
      const all = [...context.workspace.collections.values()].filter(isActive).filter(isAsked);
      return start(all, null, context);
    },
  },
  "fileOperations.list": {
    run(input, { workspace, user, method }) {
      if (user.role !== "admin") throw forbidden();
      return pageOf([...workspace.exports.values()].reverse(), input, method, present);
    },
  },
  "fileOperations.info": {
    run: (input, context) => ({
      data: present(Object.assign(find(input, context), { isComplete: true })),
    }),
  },
  "fileOperations.redirect": {
    run(input, context) {
      const { file, isComplete } = find(input, context);
      if (!isComplete) throw invalid("It has not ended.");
      const location = signedUrl(file, context.workspace, context.site);
      return new Response(null, { status: 302, headers: { location } });
    },
  },
  "fileOperations.delete": {
    writes: true,
    run(input, context) {
      const { id, file, isComplete } = find(input, context);
      if (!isComplete) throw forbidden();
      context.workspace.exports.delete(id);
      context.workspace.attachments.delete(file.id);
      return { success: true };
    },
  },
};

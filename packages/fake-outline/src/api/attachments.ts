import { z } from "zod";
import { bucketOf, signedUrl } from "../file-storage.js";
import type { Settings } from "../options.js";
import { type AttachmentRecord, canWriteDocument, isActive } from "../records.js";
import { forbidden, invalid } from "../refusals.js";
import { type Context, type Endpoints, validate } from "./endpoint.js";

const MAX_UPLOAD_SIZE = 262_144_000;

const creation = z.object({
  name: z.string(),
  size: z.number().min(0),
  contentType: z.string().default("application/octet-stream"),
  documentId: z.uuid().optional(),
});

export const tenBefore17 = ({ since }: Settings) => (since("1.7") ? 25 : 10);

function grant(attachment: AttachmentRecord, { workspace, site }: Context) {
  const { storage, since } = workspace.settings;
  const { key, signature, contentType, size } = attachment;
  const headers = { "Cache-Control": "max-age=31557600", "Content-Type": contentType };
  if (storage === "s3-put") {
    const url = signedUrl(attachment, workspace, site);
    return { mode: "put", url, headers: { ...headers, "Content-Length": String(size) } };
  }
  const isLocal = storage === "local";
  const proof = isLocal ? since("1.9.2") && { sig: signature } : { "X-Amz-Signature": signature };
  return {
    ...(since("1.9.2") && { mode: "post" }),
    uploadUrl: isLocal ? "/api/files.create" : bucketOf(workspace, site),
    form: { ...headers, key, acl: "private", ...proof },
  };
}

export const attachments: Endpoints = {
  "attachments.create": {
    writes: true,
    limit: tenBefore17,
    run(input, context) {
      const { workspace, user } = context;
      const { documentId = null, ...file } = validate(creation, input);
      const document = workspace.documents.get(documentId ?? "");
      if (documentId && !(document && isActive(document) && canWriteDocument(user, document))) {
        throw forbidden();
      }
      if (file.size > MAX_UPLOAD_SIZE) {
        throw invalid("An upload holds 250 MB at most.");
      }
      const stored = workspace.createAttachment(user, { ...file, documentId });
      const url = `/api/attachments.redirect?id=${stored.id}`;
      const attachment = { ...file, documentId, id: stored.id, url, size: String(file.size) };
      return { data: { ...grant(stored, context), attachment } };
    },
  },
  "attachments.createFromUrl": {
    writes: true,
    limit: () => 25,
    run(input, { workspace }) {
      workspace.downloads.push(validate(z.object({ url: z.url() }), input).url);
      throw invalid("The stand-in fetches nothing.");
    },
  },
};

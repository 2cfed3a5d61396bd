import { z } from "zod";
import { type AttachmentRecord, canWriteDocument, isActive } from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import { type Context, type Endpoints, validate } from "./endpoint.js";

const MAX_UPLOAD_SIZE = 262_144_000;

const creation = z.object({
  name: z.string(),
  size: z.number().min(0),
  contentType: z.string().default("application/octet-stream"),
  documentId: z.uuid().optional(),
});
const reference = z.object({ id: z.uuid() });

function signedUrl({ key, signature }: AttachmentRecord, { workspace, site }: Context): string {
  if (workspace.settings.storage === "local") return `${site.url}/api/files.get?sig=${signature}`;
  const path = key.split("/").map(encodeURIComponent).join("/");
  return `${site.storageUrl}/${path}?X-Amz-Signature=${signature}`;
}

function grant(attachment: AttachmentRecord, context: Context) {
  const { storage, since } = context.workspace.settings;
  const { key, signature, contentType, size } = attachment;
  const headers = { "Cache-Control": "max-age=31557600", "Content-Type": contentType };
  if (storage === "s3-put") {
    const url = signedUrl(attachment, context);
    return { mode: "put", url, headers: { ...headers, "Content-Length": String(size) } };
  }
  const isLocal = storage === "local";
  return {
    ...(since("1.9.2") && { mode: "post" }),
    uploadUrl: isLocal ? "/api/files.create" : context.site.storageUrl,
    form: { ...headers, key, acl: "private", [isLocal ? "sig" : "X-Amz-Signature"]: signature },
  };
}

export const attachments: Endpoints = {
  "attachments.create": {
    writes: true,
    limit: () => 25,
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
  "attachments.redirect": {
    run(input, context) {
      const attachment = context.workspace.attachments.get(validate(reference, input).id);
      if (!attachment) throw notFound();
      const headers = { location: signedUrl(attachment, context) };
      return new Response(null, { status: 302, headers });
    },
  },
};

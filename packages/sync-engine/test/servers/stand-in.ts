import { createFakeOutline } from "@outline-sync/fake-outline";

/** A new stand-in, as a world's server. */
export function openStandIn(options) {
  const fake = createFakeOutline(options);
  const { url, token, memberToken, fetch, editor } = fake;
  return {
    fake,
    connection: { url, token, fetch },
    memberToken: () => memberToken,
    plant: async (id, tree) => void editor.setContent(id, tree),
    uploads: async () => editor.listAttachments(),
    outlastListingLag: async () => {},
  };
}

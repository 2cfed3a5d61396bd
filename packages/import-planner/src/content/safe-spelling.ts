export { safeSpelling } from "@outline-sync/markdown";

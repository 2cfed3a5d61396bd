import type { OutlineClient } from "@outline-sync/outline-client";
import { type Finding, fine, problem, warning } from "./findings.js";

interface Need {
  /** What happens to a key that lacks one of the calls. */
  without: string;
  report: typeof problem;
  /** Every release takes the name of a call as a scope. */
  calls: string[];
}

const READ: Need = {
  without: "Pull, push and export cannot work",
  report: problem,
  calls: ["collections.list", "collections.documents", "documents.list", "documents.info"],
};

const EXPORT: Need = {
  without: "An export will fail, since it will not be whole",
  report: warning,
  calls: [
    ...["collections.info", "documents.drafts", "comments.list", "templates.list", "users.list"],
    ...["collections.memberships", "collections.group_memberships"],
  ],
};

const UPLOAD: Need = {
  without: "Push and import cannot upload attachments",
  report: warning,
  calls: ["attachments.create", "files.create"],
};

const WRITE: Need = {
  without: "Push and import will fail for some or all changes",
  report: warning,
  calls: [
    ...["documents.create", "documents.update", "documents.move", "documents.delete"],
    ...["documents.restore", "collections.create", "collections.update", "collections.delete"],
  ],
};

const NEEDS: Need[] = [
  READ,
  EXPORT,
  {
    without: "An export cannot save custom emoji, and fails where one is shown",
    report: warning,
    calls: ["emojis.list"],
  },
  {
    without: "An export with --revisions cannot work",
    report: fine,
    calls: ["revisions.list", "revisions.info"],
  },
  {
    without: "An export with --include-private cannot work",
    report: fine,
    calls: ["list", "info", "redirect", "delete"].map((call) => `fileOperations.${call}`),
  },
  WRITE,
  UPLOAD,
  {
    without: "An import will not restore everything",
    report: warning,
    calls: [
      ...["documents.archive", "documents.archived", "groups.list", "collections.add_group"],
      ...["comments.create", "comments.info", "comments.resolve"],
      ...["templates.create", "templates.info", "templates.update", "templates.delete"],
      ...["collections.move", "collections.archive", "collections.remove_user"],
      ...["emojis.create", "groups.update"],
    ],
  },
  {
    without: "An import cannot look in the trash, nor say who else can read what it restores",
    report: fine,
    calls: [
      "documents.deleted",
      "shares.list",
      "documents.memberships",
      "documents.group_memberships",
    ],
  },
  {
    without: "A large import or first push cannot go in bulk, and so takes longer",
    report: fine,
    calls: ["imports.list", "imports.create", "imports.info"],
  },
  {
    without: "A push cannot see who is typing, so it watches each document for about 12 s first",
    report: fine,
    calls: ["views.list"],
  },
];

/** Outline allows these calls so seldom that they are not asked about themselves. */
const COMPANIONS: Record<string, string[]> = {
  "collections.add_group": ["collections.add_user"],
  "groups.update": ["groups.create"],
  "fileOperations.info": ["collections.export", "collections.export_all"],
};

export const addScopes = (scopes: readonly string[]) =>
  `Create a key with no scopes under Settings > API & Access, or one that also has: ${scopes.join(" ")}`;

/** Which of the calls that the commands make are closed to the key by its scopes. */
export async function checkScopes({ capabilities }: OutlineClient) {
  const lacks = async (call: string) => ((await capabilities.hasScope(call)) ? [] : [call]);
  const missing = new Set((await Promise.all(NEEDS.flatMap((it) => it.calls).map(lacks))).flat());
  const findings = NEEDS.flatMap(({ without, report, calls }): Finding[] => {
    const absent = calls.filter((call) => missing.has(call));
    if (absent.length === 0) return [];
    const named = `${absent.length > 1 ? "scopes" : "scope"} ${absent.join(", ")}`;
    const advice = addScopes([...absent, ...absent.flatMap((call) => COMPANIONS[call] ?? [])]);
    return [report("scopes", `${without}: the key lacks the ${named}.`, advice)];
  });
  if (missing.size === 0) findings.push(fine("scopes", "The key may call what the commands need."));
  const has = ({ calls }: Need) => !calls.some((call) => missing.has(call));
  return { findings, mayRead: has(READ), mayExport: has(EXPORT), mayUpload: has(UPLOAD) };
}

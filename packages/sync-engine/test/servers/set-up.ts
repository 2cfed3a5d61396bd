import { VERSIONS } from "../../../fake-outline/src/options.js";
import { releaseOf } from "../../../fake-outline/test/contract/releases.js";
import { borrow } from "./workspace.js";

const USAGE = `Say where the scenarios should run, in one of two ways.
  SCENARIO_POSE            the stand-in, posing as ${VERSIONS.join(", ")}
  SCENARIO_URL             a real Outline with an EMPTY THROW-AWAY workspace. Turn its limiter off,
                           except for apps/webdav/test/phones alone, which waits for it
    SCENARIO_TOKEN         an admin's key
    SCENARIO_MEMBER_TOKEN  optional: a member's key
    SCENARIO_DATABASE      optional: its PostgreSQL address, to plant trees with psql`;

/** The names are the scenarios' own, so that the wiki in `OUTLINE_URL` is never the target. */
export default async function setUp(project) {
  const { SCENARIO_POSE: pose, SCENARIO_URL: address, SCENARIO_TOKEN: token } = process.env;
  if (VERSIONS.includes(pose) && !address) {
    console.log(`The scenarios run on the stand-in for ${pose}.`);
    return project.provide("scenarioTarget", { version: pose });
  }
  if (pose || !address || !token) throw new Error(USAGE);

  const url = address.replace(/(\/api)?\/*$/, "");
  const version = await releaseOf(url, token);
  const giveBack = await borrow({ url, token });
  console.log(`The scenarios run on ${url}, which behaves as Outline ${version}.`);
  const memberToken = process.env.SCENARIO_MEMBER_TOKEN || undefined;
  const database = process.env.SCENARIO_DATABASE || undefined;
  project.provide("scenarioTarget", { version, url, token, memberToken, database });
  return giveBack;
}

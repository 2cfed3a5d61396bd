import { flatten, type Person, twinOf, type Warning } from "@outline-sync/backup";
import type { Grant, Target } from "./target.js";
import type { Source, SourceCollection } from "./types.js";

/** Everyone whom the source names. */
export function peopleIn(source: Source): Person[] {
  const documents = source.collections.flatMap((it) => [
    ...it.documents,
    ...(it.unpublished ?? []),
  ]);
  return [
    ...source.collections.flatMap(({ members = [] }) => members),
    ...flatten([...documents, ...(source.unfiled ?? [])]).flatMap((it) => [
      it.createdBy,
      it.updatedBy,
      ...(it.comments ?? []).map(({ author }) => author),
    ]),
  ].filter((person) => person !== undefined);
}

/** By e-mail, or by id on the same server. Never by name, which anyone can take. */
export const userFor = ({ id, email }: Person, { users = [] }: Target) =>
  users.find((user) => email && user.email?.toLowerCase() === email.toLowerCase()) ??
  users.find((user) => user.id === id);

/** The ids of Outline's users, by their ids in the source. */
export function matchPeople(source: Source, target: Target): Record<string, string> {
  const people = new Map(peopleIn(source).map((it) => [`${it.id} ${it.email}`, it]));
  return Object.fromEntries(
    [...people.values()].flatMap((person) => {
      const user = userFor(person, target);
      return person.id && user ? [[person.id, user.id]] : [];
    }),
  );
}

/** The members and groups of a collection that Outline has too. The key's owner is one anyway. */
export function grantsFor(source: SourceCollection, target: Target, warnings: Warning[]): Grant[] {
  const lacks = (what: string): [] => {
    const message = `"${source.name}": ${what}, so that access is not restored.`;
    warnings.push({ code: "member-unmatched", message });
    return [];
  };
  const users = (source.members ?? []).flatMap((member): Grant[] => {
    const { name, email, permission } = member;
    const user = userFor(member, target);
    if (!user) return lacks(`no user has the e-mail address of ${name} (${email ?? "unknown"})`);
    return user.id === target.userId ? [] : [{ type: "user", id: user.id, name, permission }];
  });
  const groups = (source.groups ?? []).flatMap(({ id = "", name, permission }): Grant[] => {
    const group = twinOf({ id, name }, target.groups ?? []);
    return group
      ? [{ type: "group", id: group.id, name, permission }]
      : lacks(`there is no group "${name}"`);
  });
  return [...users, ...groups];
}

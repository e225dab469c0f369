// What a shorthand or a guard tells of the values that pass it, and of the rest.
import * as _ from "../../mod.ts";
import * as fp from "../../fp/mod.ts";
import { typeOf } from "./exact.ts";
import {
  type Cat,
  type Dog,
  isCat,
  pets,
  type User,
  user,
  users,
} from "./fixtures.ts";

type Pet = Cat | Dog;
type Done = { ok: true; job: { state: "done" }; value: number };
type Failed = { ok: false; job: { state: "failed" }; error: Error };
declare const pet: Pet;
declare const kind: Pet["kind"];
declare const results: (Done | Failed)[];
declare const gappy: (number | null)[];

// Patterns and pairs
typeOf(_.find(pets, { kind: "dog" })).is<Dog | undefined>();
typeOf(_.findLast(pets, ["kind", "dog"])).is<Dog | undefined>();
typeOf(_.reject(pets, { kind: "dog" })).is<Cat[]>();
typeOf(_.partition(pets, ["kind", "cat"])).is<[Cat[], Dog[]]>();
typeOf(_.filter(results, { job: { state: "done" } })).is<Done[]>();
typeOf(_.reject(results, ["job.state", "done"])).is<Failed[]>();
typeOf(_.takeWhile(pets, { kind: "cat" })).is<Cat[]>();
typeOf(_.remove(pets, { kind: "cat" })).is<Cat[]>();
typeOf(_.filter([user, null], { id: 1 })).is<User[]>();
typeOf(_.chain(pets).filter({ kind: "cat" }).map("lives").value()).is<
  number[]
>();
typeOf(_.pipe(pets, fp.reject({ kind: "cat" }))).is<Dog[]>();
typeOf(fp.filter({ kind: "cat" })(pets)).is<Cat[]>();

// What may fail a pattern stays among the rest.
typeOf(_.partition(pets, { kind: "cat", lives: 9 })).is<[Cat[], Pet[]]>();
typeOf(_.partition(pets, { kind })).is<[Pet[], Pet[]]>();
typeOf(_.partition(pets, {} as Partial<Cat>)[1]).is<Pet[]>();
typeOf(_.reject(users, { role: "admin" })).is<User[]>();

// Truthy keys
typeOf(_.partition(results, "ok")).is<[Done[], Failed[]]>();
typeOf(_.partition(pets, "lives")).is<[Cat[], Pet[]]>();
typeOf(_.filter(users, "boss")[0].boss.name).is<string>();
typeOf(_.filter(users, "active")).is<User[]>();

// Guards
typeOf(_.takeWhile(gappy, _.isNotNil)).is<number[]>();
typeOf(_.takeRightWhile(gappy, _.isNumber)).is<number[]>();
typeOf(_.remove(pets, isCat)).is<Cat[]>();
typeOf(_.pipe(pets, fp.takeWhile(isCat))).is<Cat[]>();

// Groups
typeOf(_.groupBy(pets, "kind")).is<{ cat?: Cat[]; dog?: Dog[] }>();
typeOf(_.keyBy(results, "job.state").done).is<Done | undefined>();

// Keys that are there
typeOf(_.has(pet, "lives") ? pet.lives : pet.tricks).is<number | string[]>();
typeOf(_.has(user, "name") ? user.id : user.name).is<number | string>();
typeOf(fp.has("name")(user)).is<boolean>();

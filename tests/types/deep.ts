import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

interface Settings {
  port: number;
  hosts: string[];
  origin: [x: number, y: { unit: string }];
  limits: Map<string, { max: number }>;
  since: Date;
  log: (line: string) => void;
}
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

declare const settings: Settings;
declare const json: Json;
declare const input: unknown;

const changes = _.diff(settings, input);
typeOf(changes).is<_.Change[]>();
changes.map((change) => change.type === "add" ? change.value : change.oldValue);
// @ts-expect-error: an addition has no old value
changes.map((change) => change.oldValue);

typeOf(_.applyDiff(settings, changes)).is<Settings>();
typeOf(_.pipe(settings, fp.applyDiff(changes))).is<Settings>();
typeOf(_.chain(settings).applyDiff(changes).value()).is<Settings>();
_.applyDiff(settings, [{ type: "remove", path: ["port"] }] as const);
// @ts-expect-error: a path is an array
_.applyDiff(settings, [{ type: "remove", path: "port" }]);

const frozen = _.deepFreeze(settings);
typeOf(frozen).is<{
  readonly port: number;
  readonly hosts: readonly string[];
  readonly origin: readonly [x: number, y: { readonly unit: string }];
  readonly limits: ReadonlyMap<string, { readonly max: number }>;
  readonly since: Date;
  readonly log: (line: string) => void;
}>();
typeOf(fp.deepFreeze(settings)).is<typeof frozen>();
typeOf(_.deepFreeze(input)).is<unknown>();
_.deepFreeze(json) satisfies _.DeepReadonly<Json>;

const redacted = _.omitByDeep([settings], ["port"]);
// @ts-expect-error: the key is gone
redacted[0].port;
typeOf(redacted[0].origin).is<[x: number, y: { unit: string }]>();
typeOf(redacted[0].limits).is<Settings["limits"]>();
typeOf(_.pipe(settings, fp.omitByDeep(_.isNil)).since).is<Date | undefined>();
_.omitByDeep(json, (_value, key) => key.startsWith("_"));
// @ts-expect-error: a pattern is no list of keys
_.omitByDeep(json, { secret: true });

typeOf(_.mapKeysDeep(settings, (_value, key) => key.trim())).is<unknown>();
_.pipe(settings, fp.mapKeysDeep((_value, key) => key.trim()));
_.chain(settings).mapKeysDeep((_value, key) => key.trim());

export function inGenericCode<T extends { id: string }>(value: T, other: T) {
  const patched: T = _.applyDiff(value, _.diff(value, other));
  const sealed: _.DeepReadonly<T> = _.deepFreeze(value);
  const id: string = _.deepFreeze(value).id;
  const partial: _.DeepOptional<T> = _.omitByDeep(value, "id");
  const maybeId: string | undefined = _.omitByDeep(value, _.isNil).id;
  return [patched, sealed, id, partial, maybeId];
}

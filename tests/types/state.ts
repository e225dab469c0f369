import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

interface Form {
  name: string;
  status: "draft" | "sent";
  address?: { city: string };
  lines: { count: number }[];
}
interface Row {
  id: number;
  parentId: number | null;
  team: "a" | "b";
  cost: number | null;
}
interface Menu {
  label: string;
  items?: Menu[];
}
interface Folder {
  name: string;
  children: (Folder | Leaf)[];
}
interface Leaf {
  bytes: number;
}
declare const form: Form;
declare const row: Row;
declare const rows: readonly Row[];
declare const menu: Menu;
declare const folder: Folder;
declare const mixed: string | Date | Row | (() => void) | null;
declare const anything: unknown;
declare const path: string;
const { chain, pipe } = _;

// setIn and updateIn
typeOf(_.setIn(form, "address.city", "Oslo")).is<Form>();
typeOf(_.setIn(form, "address", undefined)).is<Form>();
typeOf(_.setIn(form, path, 1)).is<Form>();
// @ts-expect-error: the path must exist
_.setIn(form, "address.town", "Oslo");
// @ts-expect-error: the value must fit
_.setIn(form, "address.city", undefined);
typeOf(_.updateIn(form, "lines.0.count", (n = 0) => n + 1)).is<Form>();
typeOf(_.updateIn(form, "status", () => "sent")).is<Form>();
typeOf(_.updateIn(form, "status", (_old) => "sent")).is<Form>();
// @ts-expect-error: the result must fit
_.updateIn(form, "status", () => "lost");
typeOf(chain(form).setIn("status", "sent").value()).is<Form>();
// @ts-expect-error: the path must exist in a chain too
chain(form).setIn("state", "sent");
typeOf(fp.setIn("status", "sent")(form)).is<Form>();
// @ts-expect-error: the path is checked when the data arrives
fp.setIn("state", "sent")(form);
typeOf(pipe(form, fp.updateIn("name", (name) => name.trim()))).is<Form>();

// upsert
typeOf(_.upsert(rows, { ...row, team: "a" }, ["id", (r) => r.team])).is<
  Row[]
>();
typeOf(_.upsert([], row, "id")).is<Row[]>();
typeOf(chain(rows).upsert(row, "id").value()).is<Row[]>();
typeOf(pipe(rows, fp.upsert(row, "id"))).is<Row[]>();
typeOf(fp.upsert(row, "id")(rows)).is<Row[]>();
// @ts-expect-error: the item must fit the list
_.upsert(rows, { id: 1 }, "id");
// @ts-expect-error: the item must fit in a pipe too
pipe(rows, fp.upsert({ id: 1 }, "id"));

// isObjectLike
if (_.isObjectLike(mixed)) typeOf(mixed).is<Date | Row>();
else typeOf(mixed).is<string | (() => void) | null>();
if (_.isObjectLike(anything)) typeOf(anything.name).is<unknown>();
typeOf([mixed].filter(_.isObjectLike)).is<(Date | Row)[]>();
_.filter([mixed], _.isObjectLike) satisfies object[];
export function narrowsObject(value: object): unknown {
  return _.isObjectLike(value) ? value.name : value.toString();
}

// redact
typeOf(_.redact(form, (_value, key) => key.endsWith("Token"))).is<unknown>();
typeOf(pipe(form, fp.redact(["name", /city/]))).is<unknown>();
// @ts-expect-error: a number names nothing
_.redact(form, 1);

// Trees
const tree = _.toTree(rows, "id", "parentId");
typeOf(tree).is<_.TreeNode<Row>[]>();
typeOf(pipe(rows, fp.toTree("id", "parentId"))).is<_.TreeNode<Row>[]>();
// @ts-expect-error: a text never equals a number
_.toTree(rows, "id", "team");
typeOf(_.flattenTree(tree)).is<_.TreeNode<Row>[]>();
typeOf(pipe(tree, fp.flattenTree)).is<_.TreeNode<Row>[]>();
typeOf(chain(tree).flattenTree().map("id").value()).is<number[]>();
typeOf(chain(menu).flattenTree("items").value()).is<Menu[]>();
typeOf(_.flattenTree([menu, null], "items")).is<Menu[]>();
typeOf(_.flattenTree(new Set([menu]), (node) => node.items)).is<Menu[]>();
typeOf(_.flattenTree(folder)).is<(Folder | Leaf)[]>();
// @ts-expect-error: misspelt path
_.flattenTree(menu, "item");

// Reports
const byTeam: _.RankOptions<Row> = { within: "team", dense: true };
typeOf(_.rank(rows, "-cost", byTeam)).is<number[]>();
typeOf(_.rank(rows, (r) => r.cost, { within: (r) => r.team })).is<number[]>();
typeOf(_.rank(rows, "id", { within: ["team", (r) => r.cost] })).is<number[]>();
typeOf(chain(rows).rank("id", { within: "team" }).value()).is<number[]>();
// @ts-expect-error: misspelt part of a group's key
_.rank(rows, "id", { within: ["team", "price"] });
typeOf(_.histogram([1, null], 5)).is<_.Bin<number | null>[]>();
typeOf(pipe(rows, fp.histogram(5, (r) => r.cost))).is<_.Bin<Row>[]>();
// @ts-expect-error: misspelt key
_.histogram(rows, 5, "price");
typeOf(_.mode(["a", null])).is<string | undefined>();
typeOf(pipe(rows, fp.mode("team"))).is<"a" | "b" | undefined>();

// Whole jobs on 100,000 records. Each library does a job in its own best way.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { parsed, shipments, tracks } from "./data.js";

const LENGTH = 100_000;
const allShipments = lodash.once(() => parsed(shipments(LENGTH)));
const allTracks = lodash.once(() => parsed(tracks(LENGTH)));

const isInsured = (shipment) => shipment.insured;
const codeOf = (shipment) => shipment.code;
const cityOf = (shipment) => shipment.to.city;
const scansOf = (shipment) => shipment.scans.length;
const genreOf = (track) => track.genre;
const playsOf = (track) => track.plays;
const titleOf = (track) => track.title;

/** Enough of a long result to show a disagreement. */
const outline = (
  list,
) => [list.length, list.filter((_item, i) => i % 997 === 0)];

/** The codes of the shipments that differ between two lists. */
const changedWith = (keyBy, isEqual) => (before, after) => {
  const known = keyBy(before, codeOf);
  return after.filter((shipment) => !isEqual(known[shipment.code], shipment))
    .map(codeOf);
};

export const rows = [{
  name: "filter, group and sum",
  inputs: () => [[allShipments()]],
  tydash: (list) =>
    tydash.chain(list).filter(isInsured).groupBy(cityOf)
      .mapValues((group) => tydash.sumBy(group, scansOf)).value(),
  lodash: (list) =>
    lodash(list).filter(isInsured).groupBy(cityOf)
      .mapValues((group) => lodash.sumBy(group, scansOf)).value(),
  "es-toolkit": (list) =>
    toolkit.mapValues(
      toolkit.groupBy(list.filter(isInsured), cityOf),
      (group) => toolkit.sumBy(group, scansOf),
    ),
  remeda: (list) =>
    remeda.mapValues(
      remeda.groupBy(remeda.filter(list, isInsured), cityOf),
      (group) => remeda.sumBy(group, scansOf),
    ),
}, {
  name: "the top ten",
  inputs: () => [[allTracks()]],
  tydash: (list) => tydash.takeSorted(list, 10, "-plays"),
  lodash: (list) => lodash.orderBy(list, playsOf, "desc").slice(0, 10),
  "es-toolkit": (list) =>
    toolkit.orderBy(list, [playsOf], ["desc"]).slice(0, 10),
  remeda: (list) =>
    remeda.sortBy(remeda.takeFirstBy(list, 10, [playsOf, "desc"]), [
      playsOf,
      "desc",
    ]),
}, {
  name: "the first page by two keys",
  inputs: () => [[allTracks()]],
  tydash: (list) =>
    tydash.chain(list).sortBy(genreOf, titleOf).take(25).value(),
  lodash: (list) => lodash(list).sortBy(genreOf, titleOf).take(25).value(),
  "es-toolkit": (list) => toolkit.sortBy(list, [genreOf, titleOf]).slice(0, 25),
  remeda: (list) =>
    remeda.sortBy(
      remeda.takeFirstBy(list, 25, genreOf, titleOf),
      genreOf,
      titleOf,
    ),
}, {
  name: "sort by title",
  inputs: () => [[allTracks()]],
  essence: outline,
  tydash: (list) => tydash.sortBy(list, titleOf),
  lodash: (list) => lodash.sortBy(list, titleOf),
  "es-toolkit": (list) => toolkit.sortBy(list, [titleOf]),
  remeda: (list) => remeda.sortBy(list, titleOf),
}, {
  name: "drop repeats",
  inputs: () => [[allTracks(), (track) =>
    `${track.album.label} ${track.plays % 5000}`]],
  essence: outline,
  tydash: tydash.uniqBy,
  lodash: lodash.uniqBy,
  "es-toolkit": toolkit.uniqBy,
  remeda: remeda.uniqueBy,
}, {
  name: "rename the keys of a response",
  inputs: () => [[
    allTracks().slice(0, LENGTH / 2).map(({ plays, album }) => ({
      play_count: plays,
      first_release: { record_label: album.label, release_year: album.year },
    })),
  ]],
  essence: outline,
  tydash: tydash.toCamelCaseKeys,
  "es-toolkit": toolkit.toCamelCaseKeys,
}, {
  name: "find the changed records",
  inputs: () => [[
    allShipments(),
    parsed(
      allShipments().map((shipment, i) =>
        i % 40 ? shipment : { ...shipment, scans: ["Oslo"] }
      ),
    ),
  ]],
  tydash: changedWith(tydash.keyBy, tydash.isEqual),
  lodash: changedWith(lodash.keyBy, lodash.isEqual),
  "es-toolkit": changedWith(toolkit.keyBy, toolkit.isEqual),
  remeda: changedWith(remeda.indexBy, remeda.isDeepEqual),
}];

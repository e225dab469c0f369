// Joins and summaries, which no peer has, beside what one writes with a Map.
import * as tydash from "../mod.ts";
import { parsed, shipments } from "./data.js";

const LENGTH = 20_000;

/** Shipments, and an invoice for two in three of them. */
function shipmentsAndInvoices() {
  const list = parsed(shipments(LENGTH));
  const invoices = list.filter((_shipment, i) => i % 3 > 0).reverse()
    .map(({ code, carrier, kilos }) => ({ code, carrier, price: kilos * 4 }));
  return [[list, parsed(invoices)]];
}

function groupByHand(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** A join that gives `unmatched` for a left row with no partner. */
const joinByHand = (keyOf, unmatched) => (left, right) => {
  const partners = groupByHand(right, keyOf);
  const pairs = [];
  for (const row of left) {
    for (const other of partners.get(keyOf(row)) ?? unmatched) {
      pairs.push([row, other]);
    }
  }
  return pairs;
};

const totalKilos = (rows) => rows.reduce((total, row) => total + row.kilos, 0);

export const rows = [{
  name: "innerJoin 20,000, beside a loop",
  inputs: shipmentsAndInvoices,
  tydash: (left, right) => tydash.innerJoin(left, right, "code"),
  other: joinByHand((row) => row.code, []),
}, {
  name: "leftJoin 20,000 by two keys, beside a loop",
  inputs: shipmentsAndInvoices,
  tydash: (left, right) => tydash.leftJoin(left, right, ["carrier", "code"]),
  other: joinByHand((row) => `${row.carrier}|${row.code}`, [undefined]),
}, {
  name: "fullJoin 20,000, beside a loop",
  inputs: shipmentsAndInvoices,
  tydash: (left, right) => tydash.fullJoin(left, right, "code"),
  other(left, right) {
    const pairs = joinByHand((row) => row.code, [undefined])(left, right);
    const codes = new Set(left.map((row) => row.code));
    for (const row of right) {
      if (!codes.has(row.code)) pairs.push([undefined, row]);
    }
    return pairs;
  },
}, {
  name: "aggregate 20,000 by two keys, beside a loop",
  inputs: shipmentsAndInvoices,
  tydash: (list) =>
    tydash.aggregate(list, { carrier: "carrier", city: "to.city" }, {
      kilos: totalKilos,
    }),
  other(list) {
    const groups = groupByHand(list, (row) => `${row.carrier}|${row.to.city}`);
    return Array.from(groups.values(), (group) => ({
      carrier: group[0].carrier,
      city: group[0].to.city,
      kilos: totalKilos(group),
    }));
  },
}];

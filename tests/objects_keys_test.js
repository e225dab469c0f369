import { assertEquals } from "@std/assert";
import { toCamelCaseKeys, toSnakeCaseKeys } from "../mod.ts";
import { fc, property } from "./property.js";

const renamed = (convert, key) => Object.keys(convert({ [key]: 1 }))[0];
const bothCases = (key) =>
  [toCamelCaseKeys, toSnakeCaseKeys].map((convert) => renamed(convert, key));
const textOf = (units) => fc.string({ unit: fc.constantFrom(...units) });

Deno.test("a key that is a name is renamed", () => {
  const expected = {
    "X-Request-ID": ["xRequestId", "x_request_id"],
    "First Name": ["firstName", "first_name"],
    avatarURLs: ["avatarUrls", "avatar_urls"],
    año_fiscal: ["añoFiscal", "año_fiscal"],
    __type_name: ["__typeName", "__type_name"],
    $currentUrl: ["$currentUrl", "$current_url"],
    sha256: ["sha256", "sha256"],
    i18nKey: ["i18nKey", "i18n_key"],
    E2E_URL: ["e2eUrl", "e2e_url"],
    EC2InstanceId: ["ec2InstanceId", "ec2_instance_id"],
    line_1: ["line1", "line_1"],
  };
  for (const [key, names] of Object.entries(expected)) {
    assertEquals(bothCases(key), names);
  }
});

Deno.test("any other key is kept", () => {
  const keys = [
    ...["", "_", "C++", "A-", "2fa_code", "read_me.md", "age__gte", "-NxKey"],
    "f81d4fae-7dec-41d0-a765-00a0c91e6bf6",
    "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF",
  ];
  for (const key of keys) assertEquals(bothCases(key), [key, key]);
});

Deno.test("a key whose new name is taken keeps its own, in that record only", () => {
  assertEquals(
    toCamelCaseKeys([{ a_b: 1, "a-b": 2 }, { "a-b": 3 }, { a_b: 4, aB: 5 }]),
    [{ aB: 1, "a-b": 2 }, { aB: 3 }, { a_b: 4, aB: 5 }],
  );
});

property("renaming loses no entry", [
  fc.dictionary(textOf("aB1_-"), fc.nat()),
], (record) => {
  for (const convert of [toCamelCaseKeys, toSnakeCaseKeys]) {
    assertEquals(Object.values(convert(record)), Object.values(record));
  }
});

property(
  "an ASCII name is cut as any other is",
  [textOf("asABI_ -")],
  (key) => {
    const plain = bothCases(`x${key}`);
    const accented = bothCases(`é${key}`);
    assertEquals(plain, accented.map((name) => name.replace("é", "x")));
  },
);

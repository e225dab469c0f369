import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare function camel<K extends string>(
  ...keys: K[]
): keyof _.CamelCaseKeys<Record<K, 1>>;
declare function snake<K extends string>(
  ...keys: K[]
): keyof _.SnakeCaseKeys<Record<K, 1>>;

typeOf(camel("X-Request-ID", "First Name", "año_fiscal", "名前_id")).is<
  "xRequestId" | "firstName" | "añoFiscal" | "名前Id"
>();
typeOf(camel("_id", "__type_name", "@base_url", "E2E_URL", "line_1")).is<
  "_id" | "__typeName" | "@baseUrl" | "e2eUrl" | "line1"
>();
typeOf(snake("sha256", "i18nKey", "EC2InstanceId", "$_aB")).is<
  "sha256" | "i18n_key" | "ec2_instance_id" | "$_a_b"
>();
typeOf(snake("userIDsByName", "APIs", "URLIsValid", "XMLAsync")).is<
  "user_ids_by_name" | "apis" | "url_is_valid" | "xml_async"
>();
typeOf(camel("", "_", "A-", "2fa_code", "read_me.md", "age__gte", "a_b?")).is<
  "" | "_" | "A-" | "2fa_code" | "read_me.md" | "age__gte" | "a_b?"
>();

declare const open: Record<string, { a_b: 1 }>;
typeOf(_.toCamelCaseKeys(open).any.aB).is<1>();
declare const prefixed: Record<`data_${string}`, 1>;
typeOf(_.toSnakeCaseKeys(prefixed).data_any).is<1>();

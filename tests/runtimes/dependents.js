// Puts two packages that import `lodash/NAME` to work. The runner bundles this
// with lodash and with an alias to compat, and compares what it prints.
import { I18n } from "i18n-js";
import * as yup from "yup";

function validateOrders() {
  const line = yup.object({
    sku: yup.string().required().default("none"),
    count: yup.number().min(1).when("$limit", (limit, n) => n.max(limit)),
  }).camelCase();
  const order = yup.object({
    orderId: yup.number().required(),
    shipTo: yup.object({ postCode: yup.string().length(5) }).camelCase(),
    lines: yup.array(line).min(1),
    tags: yup.array(yup.string()).default(["new"]),
  }).from("id", "orderId").camelCase().meta({ owner: { teams: ["sales"] } });
  const inputs = [
    { id: "7", ship_to: { "post-code": "12345" }, lines: [{ COUNT: "2" }] },
    { order_id: "x", ShipTo: { post_code: "1" }, lines: [{ count: 99 }] },
    { lines: [] },
  ];
  const results = inputs.map((input) => {
    try {
      return order.validateSync(input, {
        abortEarly: false,
        context: { limit: 9 },
      });
    } catch (error) {
      if (!yup.ValidationError.isError(error)) throw error;
      return error.errors;
    }
  });
  const renamed = [yup.object().snakeCase(), yup.object().constantCase()]
    .map((schema) => schema.cast({ XMLHttpRequest: 1, "déjà vu2": 2 }));
  return { results, renamed, description: order.describe() };
}

function translate() {
  const i18n = new I18n({
    en: { inbox: { one: "1 message", other: "%{count} messages" } },
    de: { menu: { open: "Öffnen" } },
  }, { enableFallback: true, locale: "de-AT" });
  i18n.store({ de: { menu: { close: "Schließen, %{userName}" } } });
  i18n.update("de.menu.recent.empty", "Leer");
  return [
    i18n.t("menu"),
    i18n.t("menu.close", { user_name: "Ada" }),
    i18n.t("inbox", { count: 3 }),
    i18n.t("menu.missing", { defaults: [{ scope: "menu.open" }] }),
    i18n.numberToHuman(1_234_567, { units: { unit: "m", thousand: "km" } }),
    i18n.numberToCurrency(1234.5),
    i18n.distanceOfTimeInWords(new Date(0), new Date(3 * 3_600_000)),
    i18n.translations,
  ];
}

console.log(JSON.stringify([validateOrders(), translate()]));

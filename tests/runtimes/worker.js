import { report } from "./imported.js";

function canGenerateCode() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

export default {
  async test() {
    if (canGenerateCode()) throw new Error("workerd should forbid eval");
    console.log(await report());
  },
};

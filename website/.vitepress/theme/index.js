import DefaultTheme from "vitepress/theme";
import RunnableExample from "../../playground/RunnableExample.vue";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("RunnableExample", RunnableExample);
  },
};

<!-- An editor, and what its code reported when it last ran. -->
<script setup>
import { javascript } from "@codemirror/lang-javascript";
import { oneDark } from "@codemirror/theme-one-dark";
import { basicSetup, EditorView } from "codemirror";
import { onMounted, onUnmounted, useTemplateRef } from "vue";
import { useRunner } from "./runner.js";

const props = defineProps({ code: String });

const MARKS = { passed: "✓", failed: "✗", error: "✗", log: "›" };

const { reports, status, run, stop } = useRunner();
const parent = useTemplateRef("parent");
let editor;

function runEdited() {
  run(editor.state.doc.toString());
}

function reset() {
  const to = editor.state.doc.length;
  editor.dispatch({ changes: { from: 0, to, insert: props.code } });
  runEdited();
}

onMounted(() => {
  editor = new EditorView({
    doc: props.code,
    parent: parent.value,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      oneDark,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code" }),
    ],
  });
  runEdited();
});

onUnmounted(() => {
  stop();
  editor.destroy();
});
</script>

<template>
  <div
    class="playground"
    @keydown.ctrl.enter.capture.stop.prevent="runEdited"
    @keydown.meta.enter.capture.stop.prevent="runEdited"
  >
    <div ref="parent" class="editor" />
    <div class="controls">
      <button class="playground-button" title="Ctrl+Enter" @click="runEdited">
        Run
      </button>
      <button class="playground-button" @click="reset">Reset</button>
      <span role="status">{{ status }}</span>
    </div>
    <div role="log">
      <div v-for="{ kind, line, text } of reports" class="report" :class="kind">
        <span :aria-label="kind" role="img">{{ MARKS[kind] }}</span>
        <pre>{{ text }}</pre>
        <small v-if="line">line {{ line }}</small>
      </div>
    </div>
  </div>
</template>

<style scoped>
.playground {
  margin: 16px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  font-size: 14px;
}

.editor,
.report {
  font-size: 13px;
}

.controls,
.report {
  display: flex;
  align-items: baseline;
  gap: 8px;
  padding: 8px 12px;
}

.report {
  border-top: 1px solid var(--vp-c-divider);
  line-height: 1.5;
}

.report pre {
  flex: 1;
  margin: 0;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.report small {
  color: var(--vp-c-text-2);
}

.passed span {
  color: var(--vp-c-success-1);
}

.failed,
.error {
  background: var(--vp-c-danger-soft);
  color: var(--vp-c-danger-1);
}
</style>

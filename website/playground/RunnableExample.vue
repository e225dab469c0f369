<!-- A block of code, which a click turns into a playground. -->
<script setup>
import { useData } from "vitepress";
import { defineAsyncComponent, onMounted, ref, useTemplateRef } from "vue";

// The editor is large, so it is loaded only for a reader who asks for it.
const Playground = defineAsyncComponent(() => import("./Playground.vue"));
const { frontmatter } = useData();
const block = useTemplateRef("block");
const code = ref();
const isLoaded = ref(false);

function edit() {
  code.value = block.value.querySelector("code").textContent;
}

onMounted(() => {
  if (frontmatter.value.playground) edit();
});
</script>

<template>
  <div v-if="!isLoaded" ref="block">
    <slot />
    <button class="playground-button" @click="edit">
      {{ code ? "Loading…" : "Edit and run" }}
    </button>
  </div>
  <Playground v-if="code" :code @vue:mounted="isLoaded = true" />
</template>

import assert from "node:assert/strict";
import { test } from "node:test";
import { readTwin, writeTwin } from "../js/twin.js";

test("a twin gives back every byte, wherever it stands and whatever the length", () => {
  for (let byte = 0; byte < 256; byte++) {
    for (let length = 0; length <= 15; length++) {
      const content = new Uint8Array(length).fill(byte);
      const currentScript = {};
      new Function("document", writeTwin(content))({ currentScript });
      assert.deepEqual(readTwin(currentScript.twin), content);
    }
  }
});

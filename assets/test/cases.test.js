import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { beside, solve } from "../bench/kit.js";

const cases = beside("core/format/testdata/cases/");

function textOf(path) {
  const bytes = readFileSync(path);
  const text = bytes.toString();
  return text.includes("\ufffd") ? bytes.toString("latin1") : text;
}

for (const folder of [cases, `${cases}field/`]) {
  test(`every text in ${folder.split("testdata/")[1]} gives its expected result`, async () => {
    for (const [name, want] of Object.entries(JSON.parse(readFileSync(`${folder}expected.json`, "utf8")))) {
      if (name.endsWith(".xlsx")) continue;
      const solving = solve(textOf(folder + name), { workers: 1, forbid: want.flags?.[1] });
      if (want.error) {
        await assert.rejects(solving, (error) => error.message.includes(want.mentions ?? ""), name);
        continue;
      }
      const { status, objective } = await solving;
      assert.deepEqual([name, status, objective], [name, want.status ?? "optimal", want.objective ?? null]);
    }
  });
}

test("a mapping settles what a question asks, and notices tell of guesses", async () => {
  const text = "Koszt,A,B,C,Dostępne\nAda,4,2,-1,5\nBen,3,6,5,6\nWymagane,2,3,3,";
  await assert.rejects(solve(text), /The column "Dostępne"/);
  const mapping = { Dostępne: "capacity", T1R3: "size" };
  const notices = [];
  assert.equal((await solve(text, { mapping, onNotice: (notice) => notices.push(notice) })).objective, 8);
  assert.match(notices.join(), /The value -1 stands out/);
  assert.equal((await solve(text, { mapping, forbid: [-1, 999] })).objective, 10);
});

import { deepStrictEqual as expect } from "node:assert";
import createClient from "openapi-fetch";
import type { components, paths } from "./shop.js";

type Schemas = components["schemas"];

const shop = createClient<paths>({ baseUrl: process.argv[2] });

// These compile only if the document's tags are those on the wire, and pick the case.
function describePayment(payment: Schemas["Payment"]): string {
  switch (payment.$type) {
    case "Card": return payment.lastDigits;
    case "Transfer": return payment.reference;
    case "Cash": return "cash";
  }
}

function describeBestseller(bestseller: Schemas["Report"]["bestseller"]): string {
  switch (bestseller.$type) {
    case 0: return `${bestseller.value} tie`;
    case 1: return bestseller.value!.toUpperCase();
  }
}

// @ts-expect-error A venum is its names, and not any string.
const unknown: Schemas["Status"] = "Lost";

const card = { $type: "Card", lastDigits: "4242" } as const;
const pen = (await shop.POST(
    "/orders", { body: { item: "pen", payment: card, extras: ["Express", "GiftWrap"], note: "blue" } })).data!;
expect([pen.status, pen.extras, describePayment(pen.payment), pen.note], ["Placed", ["GiftWrap", "Express"], "4242", "blue"]);
expect(describeBestseller((await shop.GET("/report")).data!.bestseller), "PEN");

const ink = (await shop.POST("/orders", { body: { item: "ink", payment: { $type: "Cash" } } })).data!;
expect([describePayment(ink.payment), ink.note], ["cash", null]);

await shop.PUT("/orders/{id}/status/{status}", { params: { path: { id: Number(ink.id), status: "Shipped" } } });
const shipped = (await shop.GET("/orders", { params: { query: { status: ["Packed", "Shipped"] } } })).data!;
expect(shipped.map(order => order.item), ["ink"]);

const report = (await shop.GET("/report")).data!;
expect([report.orders.Placed, report.orders.Shipped, report.orders.Packed], [1, 1, undefined]);
expect(describeBestseller(report.bestseller), "2 tie");

const found = (await shop.POST("/orders/search", { body: { $type: "Item", value: "ink" } })).data!;
expect([found.search.$type === "Item" && found.search.value, found.first?.id], ["ink", ink.id]);

const taken = (await shop.POST("/orders/check", { body: { item: "pen", payment: card } })).data!;
expect(taken.$type === "Ok" && taken.value?.item, "pen");

const refused = (await shop.POST("/orders/check", { body: { item: "pen", payment: { ...card, lastDigits: "42" } } })).data!;
expect(refused.$type === "Error" && refused.value?.$type === "BadCard" && refused.value.lastDigits, "42");

console.log("ok: every kind");

using System.Text.Json.Nodes;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Gives the value to write in place of a fresh one.</summary>
internal delegate JsonNode? Merger(JsonNode? stored, JsonNode? fresh);

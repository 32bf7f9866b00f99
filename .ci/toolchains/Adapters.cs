// Calls each adapter that runs on .NET 8.
using MessagePack;
using Newtonsoft.Json;
using Venum;

var json = JsonConvert.SerializeObject(Light.Green.Instance, new JsonSerializerSettings().AddVenum());
var packed = MessagePackSerializer.Serialize(Light.Green.Instance, MessagePackSerializerOptions.Standard.AddVenum());
Console.WriteLine($"{json} {MessagePackSerializer.ConvertToJson(packed)}");

[Venum]
partial record Light
{
    partial record Red;
    partial record Green;
}

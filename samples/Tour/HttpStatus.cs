using Venum;

namespace Tour;

/// <summary>An associative venum: the status codes of RFC 9110, section 15, less the unused 306 and 418.</summary>
[Venum]
internal partial record HttpStatus([VenumKey] int Code, [VenumKey] string Phrase)
{
    public StatusClass Class => StatusClass.FromOrdinal(Code / 100 - 1);

    partial record Continue() : HttpStatus(100, "Continue");
    partial record SwitchingProtocols() : HttpStatus(101, "Switching Protocols");
    partial record Ok() : HttpStatus(200, "OK");
    partial record Created() : HttpStatus(201, "Created");
    partial record Accepted() : HttpStatus(202, "Accepted");
    partial record NonAuthoritativeInformation() : HttpStatus(203, "Non-Authoritative Information");
    partial record NoContent() : HttpStatus(204, "No Content");
    partial record ResetContent() : HttpStatus(205, "Reset Content");
    partial record PartialContent() : HttpStatus(206, "Partial Content");
    partial record MultipleChoices() : HttpStatus(300, "Multiple Choices");
    partial record MovedPermanently() : HttpStatus(301, "Moved Permanently");
    partial record Found() : HttpStatus(302, "Found");
    partial record SeeOther() : HttpStatus(303, "See Other");
    partial record NotModified() : HttpStatus(304, "Not Modified");
    partial record UseProxy() : HttpStatus(305, "Use Proxy");
    partial record TemporaryRedirect() : HttpStatus(307, "Temporary Redirect");
    partial record PermanentRedirect() : HttpStatus(308, "Permanent Redirect");
    partial record BadRequest() : HttpStatus(400, "Bad Request");
    partial record Unauthorized() : HttpStatus(401, "Unauthorized");
    partial record PaymentRequired() : HttpStatus(402, "Payment Required");
    partial record Forbidden() : HttpStatus(403, "Forbidden");
    partial record NotFound() : HttpStatus(404, "Not Found");
    partial record MethodNotAllowed() : HttpStatus(405, "Method Not Allowed");
    partial record NotAcceptable() : HttpStatus(406, "Not Acceptable");
    partial record ProxyAuthenticationRequired() : HttpStatus(407, "Proxy Authentication Required");
    partial record RequestTimeout() : HttpStatus(408, "Request Timeout");
    partial record Conflict() : HttpStatus(409, "Conflict");
    partial record Gone() : HttpStatus(410, "Gone");
    partial record LengthRequired() : HttpStatus(411, "Length Required");
    partial record PreconditionFailed() : HttpStatus(412, "Precondition Failed");
    partial record ContentTooLarge() : HttpStatus(413, "Content Too Large");
    partial record UriTooLong() : HttpStatus(414, "URI Too Long");
    partial record UnsupportedMediaType() : HttpStatus(415, "Unsupported Media Type");
    partial record RangeNotSatisfiable() : HttpStatus(416, "Range Not Satisfiable");
    partial record ExpectationFailed() : HttpStatus(417, "Expectation Failed");
    partial record MisdirectedRequest() : HttpStatus(421, "Misdirected Request");
    partial record UnprocessableContent() : HttpStatus(422, "Unprocessable Content");
    partial record UpgradeRequired() : HttpStatus(426, "Upgrade Required");
    partial record InternalServerError() : HttpStatus(500, "Internal Server Error");
    partial record NotImplemented() : HttpStatus(501, "Not Implemented");
    partial record BadGateway() : HttpStatus(502, "Bad Gateway");
    partial record ServiceUnavailable() : HttpStatus(503, "Service Unavailable");
    partial record GatewayTimeout() : HttpStatus(504, "Gateway Timeout");
    partial record HttpVersionNotSupported() : HttpStatus(505, "HTTP Version Not Supported");
}

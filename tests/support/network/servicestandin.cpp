#include "tests/support/network/servicestandin.h"

namespace steward::testing {
namespace {

using Reply = LoopbackServer::Reply;
using Request = LoopbackServer::Request;

bool asksForExample(const Request &request, const QString &parameter)
{
    return request.query[parameter].contains("exam", Qt::CaseInsensitive);
}

Reply answerAsRor(const Request &request)
{
    if (request.query.keys() != QStringList{"query"})
        return {R"json({"errors": ["query parameter is illegal"]})json"};
    if (!asksForExample(request, "query"))
        return {R"json({"number_of_results": 0, "items": []})json"};
    return {R"json({"number_of_results": 1, "items": [{
        "id": "https://ror.org/0abcdef23",
        "names": [{"value": "EXU", "lang": null, "types": ["acronym"]},
                  {"value": "Example University", "types": ["ror_display", "label"]}],
        "links": [{"type": "wikipedia", "value": "https://example.org/wiki"},
                  {"type": "website", "value": "https://example.org"}],
        "locations": [{"geonames_details":
            {"name": "Voorbeeldstad", "country_name": "Netherlands"}}]}]})json"};
}

Reply answerAsOrcid(const Request &request)
{
    if (request.headers["accept"] != "application/json")
        return {"<?xml version='1.0'?><expanded-search/>"};
    if (!asksForExample(request, "q"))
        return {R"json({"num-found": 0, "expanded-result": null})json"};
    return {R"json({"num-found": 1, "expanded-result": [{
        "orcid-id": "0000-0000-0000-0001", "given-names": "Anna", "family-names": "Voorbeeld",
        "credit-name": null, "institution-name": ["Example University"]}]})json"};
}

Reply answerAsWikidata(const Request &request)
{
    if (!request.headers["user-agent"].contains('('))
        return {"Please set a user-agent.", 403};
    if (request.query["action"] != u"wbsearchentities" || request.query["language"].isEmpty())
        return {R"json({"error": {"code": "param-missing", "info": "Set the language."}})json"};
    if (!asksForExample(request, "search"))
        return {R"json({"search": [], "success": 1})json"};
    return {R"json({"success": 1, "search": [{
        "id": "Q999999999", "concepturi": "http://www.wikidata.org/entity/Q999999999",
        "url": "//www.wikidata.org/wiki/Q999999999",
        "label": "example disease", "description": "invented entry"}]})json"};
}

Reply answerAsOls(const Request &request)
{
    if (!request.query.contains("q"))
        return {R"json({"status": 500, "message": "Parameter q is not present"})json", 500};
    if (!asksForExample(request, "q"))
        return {R"json({"response": {"numFound": 0, "docs": []}})json"};
    return {R"json({"response": {"numFound": 2, "docs": [
        {"iri": "http://purl.obolibrary.org/obo/EX_0000001", "label": "example disease",
         "description": ["An invented term."], "obo_id": "EX:0000001", "ontology_name": "ex"},
        {"iri": "http://purl.obolibrary.org/obo/EX_0000001", "ontology_name": "other"}]}})json"};
}

} // namespace

Reply answerAsService(const Request &request)
{
    if (request.path == u"/ror")
        return answerAsRor(request);
    if (request.path == u"/orcid")
        return answerAsOrcid(request);
    if (request.path == u"/wikidata")
        return answerAsWikidata(request);
    if (request.path == u"/ols")
        return answerAsOls(request);
    return {"Not found", 404};
}

} // namespace steward::testing

#include "core/shacl/report.h"

#include "core/shacl/sh.h"

namespace steward {
namespace {

Term severityIriOf(const Finding &finding)
{
    if (finding.shape)
        return finding.shape->severityIri;
    return finding.severity == Severity::Error     ? sh::violation
           : finding.severity == Severity::Warning ? sh::warning
                                                   : sh::info;
}

Term componentIriOf(const Finding &finding)
{
    constexpr Namespace own{"urn:dcat-steward:terms:"};
    const std::string name = std::string(finding.constraint.latin1()) + "ConstraintComponent";
    std::string parameter = finding.constraint.latin1();
    parameter.front() = char(std::tolower(parameter.front()));
    return componentOf(sh::ns(parameter)) ? sh::ns(name) : own(name);
}

Term addResult(Graph &report, const Finding &finding,
               const std::function<QString(const Finding &)> &messageOf)
{
    const Term result = Term::blank();
    const auto add = [&](std::string_view property, Term value) {
        if (value)
            report.add({result, sh::ns(property), value});
    };
    report.add({result, rdf::type, sh::ns("ValidationResult")});
    add("resultSeverity", severityIriOf(finding));
    add("focusNode", finding.focus);
    add("resultPath",
        finding.complexPath() ? finding.complexPath()->write(report) : finding.property);
    add("value", finding.value);
    add("sourceConstraintComponent", componentIriOf(finding));
    add("sourceShape", finding.shape ? finding.shape->node : Term());
    const QList<Term> messages = finding.shape ? finding.shape->messages : QList<Term>();
    for (const Term message : messages)
        add("resultMessage", message);
    if (messageOf) {
        if (messages.isEmpty())
            add("resultMessage", Term::literal(messageOf(finding)));
        for (const Finding &detail : finding.details)
            add("detail", addResult(report, detail, messageOf));
    }
    return result;
}

} // namespace

Graph reportGraph(const QList<Finding> &findings,
                  const std::function<QString(const Finding &)> &messageOf)
{
    Graph report;
    const Term root = Term::blank();
    report.add({root, rdf::type, sh::ns("ValidationReport")});
    report.add({root, sh::ns("conforms"),
                Term::literal(findings.isEmpty() ? "true" : "false", xsd::boolean)});
    for (const Finding &finding : findings)
        report.add({root, sh::ns("result"), addResult(report, finding, messageOf)});
    return report;
}

} // namespace steward

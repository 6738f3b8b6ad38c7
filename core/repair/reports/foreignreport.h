#pragma once

#include "core/base/result.h"
#include "core/shacl/shape.h"

namespace steward {

/// A node, property or value, as exactly as a report names it.
struct ReportedTerm
{
    enum class Kind {
        Absent,
        Exact, ///< `term` is the IRI or the literal.
        Blank, ///< `text` is a label that means something only inside the report.
        Name,  ///< `text` is a prefixed name, with no declaration.
        Text,  ///< `text` is all that is known: a value without its type, or a complex path.
    };

    Kind kind = Kind::Absent;
    QString text;
    Term term;
    /// The properties and values of a blank node that is printed as its content.
    std::vector<ReportedTerm> contentPaths;
    std::vector<ReportedTerm> contentValues;

    static ReportedTerm of(Term term);
    /// Whether it says what the term is, rather than leaving it out or labelling it.
    bool isSpelledOut() const { return kind != Kind::Absent && kind != Kind::Blank; }
};

struct ForeignFinding
{
    Severity severity = Severity::Error;
    ReportedTerm focus; ///< Absent where the report leaves blank nodes out.
    ReportedTerm path;
    ReportedTerm value;
    QString constraint; ///< Without `ConstraintComponent`; empty where the report has none.
    QString shape;
    QString message;
};

/// What another validator found. Nested findings stand in the list beside the others.
struct ForeignReport
{
    QList<ForeignFinding> findings; ///< Empty where the record conforms.
};

/// Reads a report by its content, in any encoding, also with stray lines around it. Anything else,
/// such as a server's refusal, gives an error that says what it is.
Result<ForeignReport> readReport(const QByteArray &bytes);
Result<ForeignReport> readReportFile(const QString &path);

} // namespace steward

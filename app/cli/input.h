#pragma once

#include "app/cli/command.h"
#include "core/sheet/sheetimport.h"

namespace steward {

/// The records that a command works on: an RDF file, or a collection sheet.
struct Input
{
    QString path;
    ParsedRdf content;
    /// The rules asked for, or else those that a sheet was read by; null where detection decides.
    ProfilePointer profile;
    std::optional<SheetContent> sheet;

    /// Reads a file of either kind, and passes on how it was read.
    static Result<Input> read(const Call &call, const QString &path, const ProfilePointer &chosen,
                              std::string_view base = {});
    /// Reads the first operand by the rules that the options ask for, and warns of a sheet's
    /// faults. An error is ready to be printed.
    static Result<Input> readFirstOperand(const Call &call);

    /// Null for an RDF file.
    const SheetContent *sheetContent() const { return sheet ? &*sheet : nullptr; }
    /// What is wrong with a sheet's cells, and what it leaves open.
    QList<Finding> sheetFindings() const;
    /// Prints those, for a command whose result they are no part of.
    void warnOfSheet(const Call &call) const;

    /// None for a sheet, since a document takes its own file for one that it may save Turtle to.
    QString documentPath() const { return sheet ? QString() : path; }
    /// Gives the content up to a document, by Call::profileFor().
    Document takeDocument(const Call &call);
};

} // namespace steward

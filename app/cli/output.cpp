#include "app/cli/output.h"

#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/rdf/rdffile.h"
#include "core/sheet/sheetexport.h"

namespace steward {

Output::Output(QString path)
    : m_path(std::move(path))
{}

Output::Output(QString path, const Input &input)
    : m_path(std::move(path))
{
    if (isSameFile(input.path, m_path)) {
        m_inputBytes = input.content.fileBytes;
        m_replacesSheet = input.sheet.has_value();
    }
}

bool Output::isSheet() const
{
    return m_path.endsWith(u".xlsx", Qt::CaseInsensitive);
}

Result<> Output::checkName() const
{
    if (isSheet() || rdfFormatOf(m_path))
        return {};
    return Error{Tr::tr("Cannot tell what format to write from the name \"%1\". End it in .ttl, "
                        ".nt, .rdf or .xlsx.")
                     .arg(m_path)};
}

Result<> Output::checkKind() const
{
    if (!m_replacesSheet || isSheet())
        return {};
    return Error{Tr::tr("\"%1\" is a workbook, so it was not overwritten with text. Choose another "
                        "name to write to.")
                     .arg(m_path)};
}

Result<> Output::write(const QByteArray &bytes) const
{
    if (Result<> suits = checkKind(); !suits)
        return suits;
    const auto isUnchanged = [this]() -> Result<> {
        const Result<QByteArray> now = m_inputBytes ? readFileBytes(m_path) : Error();
        return now && *now != m_inputBytes ? Result<>(changedOnDiskError(m_path)) : Result<>();
    };
    return writeFileAtomically(m_path, bytes, {.mayReplace = isUnchanged});
}

Result<> Output::writeSheet(const Records &records, const QList<Finding> &problems) const
{
    const Result<QByteArray> bytes = exportSheet(records, problems);
    return bytes ? write(*bytes) : bytes.error();
}

bool Output::save(const Call &call, Document &document) const
{
    const Result<> done =
        isSheet() ? writeSheet(document.records(), document.findings().problems()) : checkKind();
    if (!done)
        call.console.note(done.error().text);
    return done && (isSheet() || call.save(document, m_path));
}

} // namespace steward

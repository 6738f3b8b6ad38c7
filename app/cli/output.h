#pragma once

#include "app/cli/input.h"
#include "core/profile/records.h"

namespace steward {

/// The file that a command writes, which may be the one that it read.
class Output
{
public:
    explicit Output(QString path);
    Output(QString path, const Input &input);

    bool isSheet() const;
    /// Fails for a name that ends in no format that we write.
    Result<> checkName() const;

    /// These spare the input where another program has changed it meanwhile.
    Result<> write(const QByteArray &bytes) const;
    Result<> writeSheet(const Records &records, const QList<Finding> &problems = {}) const;
    /// Saves in the format that the name asks for, and passes on notices or the cause of a failure.
    bool save(const Call &call, Document &document) const;

private:
    /// Fails where text would take the place of the workbook that was read.
    Result<> checkKind() const;

    QString m_path;
    std::optional<QByteArray> m_inputBytes; ///< Where the file is the input too.
    bool m_replacesSheet = false;
};

} // namespace steward

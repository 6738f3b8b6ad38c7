#include "core/profile/checkdigits.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace steward {
namespace {

/// ISO 7064 MOD 11-2.
bool isOrcid(QString code)
{
    static const QRegularExpression form(R"(\A(\d{4}-){3}\d{3}[\dX]\z)");
    if (!code.contains(form))
        return false;
    code.remove(u'-');
    int total = 0;
    for (const QChar digit : QStringView(code).chopped(1))
        total = (total + digit.digitValue()) * 2 % 11;
    return code.back() == QStringView(u"0123456789X")[(12 - total) % 11];
}

/// Six digits of Crockford's base 32 after a 0, checked by ISO 7064 MOD 97-10.
bool isRor(const QString &code)
{
    static const QRegularExpression form(R"(\A0[0-9a-hjkmnp-tv-z]{6}\d\d\z)");
    if (!code.contains(form))
        return false;
    qint64 number = 0;
    for (const QChar digit : QStringView(code).first(7))
        number = number * 32 + QStringView(u"0123456789abcdefghjkmnpqrstvwxyz").indexOf(digit);
    return code.right(2).toInt() == 98 - number * 100 % 97;
}

} // namespace

QString checkDigitProblem(Term value)
{
    // Every value of a file passes here, so the cheap test comes first.
    const std::string_view start = value.utf8().substr(0, 24);
    if (start.find("orcid.org/") == std::string_view::npos
        && start.find("ror.org/") == std::string_view::npos)
        return {};
    static const QRegularExpression address(
        R"(\A(?:https?://)?(?:www\.)?(orcid|ror)\.org/(\d[^/#?\s]*)/?\z)");
    const QRegularExpressionMatch match = address.match(value.text());
    const QString code = match.captured(2);
    if (match.captured(1) == u"orcid" && !isOrcid(code.toUpper()))
        return Tr::tr("There can be no ORCID '%1': it has a typing error. Copy it from orcid.org.")
            .arg(shortened(code));
    if (match.captured(1) == u"ror" && !isRor(code.toLower()))
        return Tr::
            tr("There can be no ROR identifier '%1': it has a typing error. Copy it from ror.org.")
                .arg(shortened(code));
    return {};
}

} // namespace steward

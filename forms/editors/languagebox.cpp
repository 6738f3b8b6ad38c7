#include "forms/editors/languagebox.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QAbstractItemView>

namespace steward {

LanguageBox::LanguageBox(const Field &field)
    : m_isComplete(!field.languages.isEmpty())
{
    setObjectName("language");
    setAccessibleName(Tr::tr("Language of %1").arg(field.label));
    setToolTip(Tr::tr("The language of this text"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    setMaxVisibleItems(14);
    for (const QString &tag : usualLanguagesOf(field) + QStringList{QString()})
        indexFor(tag);
}

QString LanguageBox::tag() const
{
    return currentData().toString();
}

void LanguageBox::setTag(const QString &tag)
{
    setCurrentIndex(indexFor(tag));
}

// A form has dozens of these boxes, so the long list is made only for one that is opened.
void LanguageBox::showPopup()
{
    if (!std::exchange(m_isComplete, true)) {
        QMap<QString, QString> byName;
        for (int language = QLocale::C + 1; language <= QLocale::LastLanguage; ++language) {
            const QString tag =
                QLocale::languageToCode(QLocale::Language(language), QLocale::ISO639Part1);
            if (!tag.isEmpty())
                byName.insert(languageName(tag), tag);
        }
        insertSeparator(count());
        for (const QString &tag : std::as_const(byName))
            indexFor(tag);
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
    }
    SteadyComboBox::showPopup();
}

QString LanguageBox::suggestedTag(const Field &field, const QStringList &used)
{
    if (!field.isTagged)
        return {};
    const QStringList tags = usualLanguagesOf(field);
    const auto unused =
        std::ranges::find_if(tags, [&](const QString &tag) { return !used.contains(tag); });
    return unused == tags.end() ? tags.first() : *unused;
}

int LanguageBox::indexFor(const QString &tag)
{
    for (int index = 0; index < count(); ++index) {
        if (itemData(index).isValid() && itemData(index).toString() == tag)
            return index;
    }
    addItem(languageName(tag), tag);
    return count() - 1;
}

} // namespace steward

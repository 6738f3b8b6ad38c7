#include "app/gui/server/signindialog.h"

#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steward {

SignInDialog::SignInDialog(Setup setup, QWidget *parent)
    : AttemptDialog(setup.title, Tr::tr("C&onnect"), parent)
    , m_setup(std::move(setup))
    , m_form(new QFormLayout)
    , m_address(new QComboBox)
    , m_way(new QComboBox)
    , m_forget(pushButton(Tr::tr("&Forget This Sign-in"), "forgetSignIn"))
    , m_email(new QLineEdit)
    , m_password(new QLineEdit)
    , m_apiKey(new QLineEdit)
{
    setObjectName("signInDialog");
    m_address->setEditable(true);
    m_address->setCompleter(nullptr);
    m_address->setInsertPolicy(QComboBox::NoInsert);
    m_address->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_address->addItems(m_setup.addresses);
    m_address->lineEdit()->setPlaceholderText(QStringLiteral("https://fdp.example.org"));

    m_password->setEchoMode(QLineEdit::Password);
    m_apiKey->setEchoMode(QLineEdit::Password);

    const auto addRow = [this](const QString &label, QWidget *field, const char *name) {
        field->setObjectName(QLatin1String(name));
        field->setAccessibleName(QString(label).remove(u'&'));
        m_form->addRow(label, field);
    };
    addRow(Tr::tr("&Address"), m_address, "serverAddress");
    addRow(Tr::tr("&Sign in"), m_way, "signInWay");
    addRow(Tr::tr("&E-mail"), m_email, "email");
    addRow(Tr::tr("&Password"), m_password, "password");
    addRow(Tr::tr("API &key"), m_apiKey, "apiKey");
    m_forget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_form->addRow(QString(), m_forget);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    body()->addWidget(plainLabel(m_setup.introduction));
    body()->addSpacing(6);
    body()->addLayout(m_form);
    body()->addStretch(1);
    m_form->setRowVisible(m_address, !m_setup.isAddressFixed);

    connect(m_way, &QComboBox::currentIndexChanged, this, &SignInDialog::showFields);
    connect(m_address, &QComboBox::activated, this, &SignInDialog::offerWays);
    connect(m_address->lineEdit(), &QLineEdit::editingFinished, this, &SignInDialog::offerWays);
    connect(m_forget, &QPushButton::clicked, this, [this] {
        if (!m_setup.forget(address()))
            showProblem(Tr::tr("The keychain of this computer did not let go of it. Remove the "
                               "entry for DCAT Steward there."));
        m_way->setFocus();
        offerWays();
    });
    offerWays();
    if (m_setup.isAddressFixed)
        m_email->setFocus();
    else
        m_address->setFocus();
}

AttemptDialog::Outcome SignInDialog::attempt()
{
    offerWays();
    const auto missing = [](QWidget *field, const QString &text) {
        field->setFocus();
        return Result<>(Error{text});
    };
    if (address().host().isEmpty())
        return missing(m_address, Tr::tr("Give an address such as https://fdp.example.org."));
    if (way() == SignIn::Way::Password && m_email->text().trimmed().isEmpty())
        return missing(m_email, Tr::tr("Give the e-mail address of your account on this server."));
    if (way() == SignIn::Way::Password && m_password->text().isEmpty())
        return missing(m_password, Tr::tr("Give your password."));
    if (way() == SignIn::Way::ApiKey && m_apiKey->text().trimmed().isEmpty())
        return missing(m_apiKey, Tr::tr("Paste the API key that you made on the server."));
    Outcome outcome =
        m_setup.connect({address(), way(), m_email->text(),
                         (way() == SignIn::Way::ApiKey ? m_apiKey : m_password)->text()});
    // A kept sign-in that has expired is gone by now.
    offerWays();
    return outcome;
}

QUrl SignInDialog::address() const
{
    // QUrl::fromUserInput() would choose http, over which no secret may go.
    const QString text = m_address->currentText().trimmed();
    return QUrl(text.contains(u"://") ? text : "https://" + text);
}

SignIn::Way SignInDialog::way() const
{
    return SignIn::Way(m_way->currentData().toInt());
}

void SignInDialog::offerWays()
{
    const bool isKept = !m_setup.isAddressFixed && m_setup.isKept(address());
    if (std::exchange(m_isKept, isKept) == isKept)
        return;
    const bool hasTyped = !m_password->text().isEmpty() || !m_apiKey->text().isEmpty();
    const SignIn::Way former = way();
    m_way->clear();
    if (isKept)
        m_way->addItem(Tr::tr("As last time"), int(SignIn::Way::Kept));
    if (!m_setup.needsSignIn)
        m_way->addItem(Tr::tr("No sign-in: public records only"), int(SignIn::Way::None));
    m_way->addItem(Tr::tr("With e-mail address and password"), int(SignIn::Way::Password));
    m_way->addItem(Tr::tr("With an API key"), int(SignIn::Way::ApiKey));
    if (hasTyped)
        m_way->setCurrentIndex(std::max(m_way->findData(int(former)), 0));
}

void SignInDialog::showFields()
{
    m_form->setRowVisible(m_email, way() == SignIn::Way::Password);
    m_form->setRowVisible(m_password, way() == SignIn::Way::Password);
    m_form->setRowVisible(m_apiKey, way() == SignIn::Way::ApiKey);
    m_form->setRowVisible(m_forget, way() == SignIn::Way::Kept);
    fitHeight();
}

} // namespace steward

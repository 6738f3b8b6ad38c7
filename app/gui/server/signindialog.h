#pragma once

#include "app/gui/server/attemptdialog.h"

#include <QUrl>

#include <functional>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace steward {

/// Which server, and as whom.
struct SignIn
{
    enum class Way { Kept, None, Password, ApiKey };

    QUrl address;
    Way way = Way::None;
    QString email;
    QString secret; ///< The password or the API key.
};

class SignInDialog final : public AttemptDialog
{
public:
    struct Setup
    {
        QString title;
        QString introduction;
        QStringList addresses; ///< The first is filled in.
        bool isAddressFixed = false;
        bool needsSignIn = false;
        std::function<bool(const QUrl &)> isKept;
        std::function<bool(const QUrl &)> forget;
        std::function<Outcome(const SignIn &)> connect;
    };

    SignInDialog(Setup setup, QWidget *parent);

private:
    Outcome attempt() final;
    QUrl address() const;
    SignIn::Way way() const;
    void offerWays();
    void showFields();

    Setup m_setup;
    QFormLayout *m_form;
    QComboBox *m_address;
    QComboBox *m_way;
    QPushButton *m_forget;
    QLineEdit *m_email;
    QLineEdit *m_password;
    QLineEdit *m_apiKey;
    std::optional<bool> m_isKept;
};

} // namespace steward

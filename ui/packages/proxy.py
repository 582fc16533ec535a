"""Passes the proxy from QGIS's options on to pip, which does not use Qt's network."""

from __future__ import annotations

from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyFactory, QNetworkProxyQuery

# A system may choose its proxy by the address, so it is asked about pip's usual one.
_USUAL_INDEX = "https://pypi.org/simple/"
_SCHEMES = {
    QNetworkProxy.ProxyType.HttpProxy: "http",
    QNetworkProxy.ProxyType.HttpCachingProxy: "http",
    QNetworkProxy.ProxyType.Socks5Proxy: "socks5h",
}


def proxy_variables() -> dict[str, str]:
    """For pip's environment, since other users can read a password among its arguments.

    It is empty if QGIS has no proxy, and pip then follows its own settings.
    """
    network = QgsNetworkAccessManager.instance()
    proxy = network.fallbackProxy()  # QGIS has added any login from its password store.
    if network.useSystemProxy():
        query = QNetworkProxyQuery(QUrl(_USUAL_INDEX))
        for chosen in QNetworkProxyFactory.systemProxyForQuery(query)[:1]:
            if proxy.user() and not chosen.user():
                chosen.setUser(proxy.user())
                chosen.setPassword(proxy.password())
            proxy = chosen
    if proxy.type() not in _SCHEMES or not proxy.hostName():
        return {}
    address = _address_of(proxy)
    variables = {"http_proxy": address, "https_proxy": address}
    exempt = (*network.noProxyList(), *network.excludeList())
    if exempt:
        variables["no_proxy"] = ",".join(QUrl.fromUserInput(url).host() for url in exempt)
    return variables


def _address_of(proxy: QNetworkProxy) -> str:
    login, host = "", proxy.hostName().strip()
    if proxy.user():
        login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@"
    if ":" in host and not host.startswith("["):  # It is an IPv6 address.
        host = f"[{host}]"
    return f"{_SCHEMES[proxy.type()]}://{login}{host}:{proxy.port()}"

/** The usual names of a credential, in lower case, without a leading `x-` and without separators. */
const CREDENTIAL_NAMES = /* @__PURE__ */ (() =>
  new Set(
    `authorization proxyauthorization authentication auth cookie jwt password credential
    token accesstoken apitoken authtoken authenticationtoken bearertoken idtoken oauthtoken
    privatetoken refreshtoken securitytoken sessiontoken usertoken
    key accesskey apikey appkey authkey clientkey secretkey sessionkey subscriptionkey userkey
    secret apisecret appsecret clientsecret session sessionid
    amzsecuritytoken functionskey googapikey hasuraadminsecret ocpapimsubscriptionkey
    parsesessiontoken rapidapikey shopifyaccesstoken vaulttoken`.split(/\s+/),
  ))()

/** A name as that list has it, so that `X-Api-Key`, `api_key` and `apiKey` are one. */
export const bareName = (name: string): string => name.toLowerCase().replace(/^x-|[-_]/g, '')

/** Whether a header or a param is a credential by its whole name. `author` and `sort_key` are not. */
export const isCredentialName = (name: string): boolean => CREDENTIAL_NAMES.has(bareName(name))

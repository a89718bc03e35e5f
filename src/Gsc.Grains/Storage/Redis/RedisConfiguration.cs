using System.Security.Cryptography.X509Certificates;
using Gsc.Client;
using Gsc.Grains.Security;
using Gsc.Text.Findings;
using StackExchange.Redis;

namespace Gsc.Grains.Storage.Redis;

internal static class RedisConfiguration
{
    private const int DefaultPort = 6379;
    private const int ReconnectMilliseconds = 500;

    /// <param name="connection">A StackExchange.Redis connection string, or a <c>redis://</c> or <c>rediss://</c> URL.</param>
    /// <exception cref="BadInputException">
    /// It is neither. The message does not quote it, for the sake of its password.
    /// </exception>
    public static ConfigurationOptions Parse(string connection, Renewable<X509Certificate2Collection>? authorities)
    {
        var configuration = TryParse(connection) is { EndPoints.Count: > 0 } parsed ? parsed : throw new BadInputException(
            new Place("--redis"), "This is no Redis connection. Write HOST:PORT[,password=...], or redis://HOST:PORT.");

        // New work is refused at once while Redis is down, and old work goes on soon after it is back.
        configuration.BacklogPolicy = BacklogPolicy.FailFast;
        configuration.ReconnectRetryPolicy = new LinearRetry(ReconnectMilliseconds);
        if (authorities is not null)
        {
            configuration.Ssl = true;
            configuration.CheckCertificateRevocation = false;
            configuration.CertificateValidation += (_, certificate, chain, errors) =>
                CertificateTrust.AcceptsServer(authorities.Current, certificate, chain, errors);
        }

        return configuration;
    }

    private static ConfigurationOptions? TryParse(string connection)
    {
        try
        {
            return connection.Split("://") is ["redis" or "rediss", _, ..]
                ? FromUrl(new Uri(connection))
                : ConfigurationOptions.Parse(connection);
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException)
        {
            return null;
        }
    }

    private static ConfigurationOptions FromUrl(Uri url)
    {
        var credentials = Array.ConvertAll(url.UserInfo.Split(':', count: 2), Uri.UnescapeDataString);
        return new ConfigurationOptions
        {
            EndPoints = { { url.IdnHost, url.Port > 0 ? url.Port : DefaultPort } },
            Ssl = url.Scheme == "rediss",
            User = credentials is [not "" and var user, _] ? user : null,
            Password = credentials is [.., not "" and var password] ? password : null,
            DefaultDatabase = url.AbsolutePath.Trim('/') is not "" and var database ? int.Parse(database) : null,
        };
    }
}

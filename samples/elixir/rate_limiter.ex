defmodule Gateway.RateLimiter do
  @moduledoc """
  Gives each client a bucket of tokens that refills over time.
  """
  use GenServer
  require Logger
  alias __MODULE__, as: State

  @refill_ms 1_000
  @type verdict :: {:ok, non_neg_integer()} | {:error, atom()}

  defstruct buckets: %{}, capacity: 0x20, verbose: false, last_denied: nil

  defguardp is_cost(value) when is_integer(value) and value > 0

  def start_link(opts \\ []) do
    GenServer.start_link(__MODULE__, struct!(State, opts), name: __MODULE__)
  end

  @doc "Spends `cost` tokens on behalf of `client`."
  @spec take(String.t(), pos_integer()) :: verdict()
  def take(client, cost \\ 1) when is_cost(cost) do
    if client =~ ~r/^[a-z]+-\d{2,}$/i do
      GenServer.call(__MODULE__, {:take, client, cost})
    else
      {:error, :bad_client}
    end
  end

  @impl true
  def init(%State{} = state) do
    {:ok, _timer} = :timer.send_interval(@refill_ms, :refill)
    {:ok, state}
  end

  @impl true
  def handle_call({:take, client, cost}, _from, state) do
    case Map.get(state.buckets, client, state.capacity) - cost do
      left when left >= 0 ->
        {:reply, {:ok, left}, put_in(state.buckets[client], left)}

      short ->
        Logger.warning("#{client} is short by\t#{abs(short)}\n")
        {:reply, {:error, :throttled}, %{state | last_denied: client}}
    end
  end

  @impl true
  def handle_info(:refill, %State{capacity: capacity} = state) do
    # Full buckets are forgotten, so idle clients cost no memory.
    buckets =
      state.buckets
      |> Enum.map(fn {client, left} -> {client, left + ceil(capacity * 0.25)} end)
      |> Enum.reject(&(elem(&1, 1) >= capacity))
      |> Map.new()

    {:noreply, %{state | buckets: buckets}}
  end
end

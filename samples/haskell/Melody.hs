{-# LANGUAGE LambdaCase #-}

-- | Notes, rests and the frequencies they sound at.
module Music.Melody (Event (..), Pitch (..), frequency, play) where

import Data.Char (toUpper)
import qualified Data.Map.Strict as Map
import Text.Printf (printf)

data Pitch = C | D | E | F | G | A | B
  deriving (Eq, Ord, Show, Enum, Bounded)

type Beats = Double

data Event
  = Note {pitch :: Pitch, octave :: !Int, beats :: Beats}
  | Rest Beats
  deriving (Eq, Show)

class Timed a where
  duration :: a -> Beats

instance Timed Event where
  duration (Rest n) = n
  duration note = beats note

instance Timed a => Timed [a] where
  duration = sum . map duration

-- | The frequency of an 'Event' in hertz, or 'Nothing' for a rest.
frequency :: Event -> Maybe Double
frequency (Rest _) = Nothing
frequency (Note p o _) = tune <$> Map.lookup p semitones
  where
    semitones = Map.fromList (zip [minBound ..] [0, 2, 4, 5, 7, 9, 11])
    tune n = 440.0 * 2 ** (fromIntegral (n + 12 * (o + 1) - 0x45) / 12)

{- Anything that is not the name of a note
   is read as half a beat of silence. -}
fromChar :: Char -> Event
fromChar c
  | upper `elem` ['A' .. 'G'] = Note (names Map.! upper) 4 1
  | otherwise = Rest 5e-1
  where
    upper = toUpper c
    names = Map.fromList [(ch, p) | (ch, p) <- zip "CDEFGAB" [C ..]]

play :: Bool -> String -> IO ()
play verbose score = do
  let events = fromChar <$> filter (/= '\n') score
  mapM_ (describe . frequency) (if verbose then events else [])
  printf "%d events\t%.1f beats\n" (length events) (duration events)
  where
    describe :: Maybe Double -> IO ()
    describe = \case
      Just hz -> printf "%7.2f Hz\n" hz
      Nothing -> putStrLn "(rest)" -- silence
